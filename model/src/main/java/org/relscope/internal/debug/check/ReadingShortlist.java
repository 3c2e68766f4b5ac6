package org.relscope.internal.debug.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;

/** Gathers the readings of a dump until one is right, and keeps those that are worth a diagnosis, the nearest first. */
final class ReadingShortlist {
    private static final int MOST_GUESSES = 300;
    private static final int FEWEST_GUESSES = 24;

    /** What the guesses that are kept may hold together. */
    private static final long MOST_BITS = 1 << 22;

    private record Ranked(DumpReading reading, long distance) {}

    private final ExpectedArrays expected;
    private final Progress progress;
    private final List<Ranked> stated = new ArrayList<>();
    private final List<Ranked> guessed = new ArrayList<>();
    private Optional<DumpReading> right = Optional.empty();
    private Optional<InputException> refusal = Optional.empty();

    ReadingShortlist(Dump dump, ExpectedArrays expected, Progress progress) {
        this.expected = expected;
        this.progress = progress;
        List<DumpReading> readings = List.of();
        try {
            readings = byAgreement(dump.readings(expected.spec()));
        } catch (InputException failure) {
            refusal = Optional.of(failure);
        }
        if (readings.stream().allMatch(reading -> offer(reading, stated))) {
            dump.guesser().guess(expected, progress, reading -> offer(reading, guessed));
        }
    }

    Optional<DumpReading> right() {
        return right;
    }

    /** Why the dump has no reading of its own, if it has none. */
    Optional<InputException> refusal() {
        return refusal;
    }

    /** What the dump states comes before any guess that is not nearer. */
    List<DumpReading> wrong() {
        long bar = stated.stream().mapToLong(Ranked::distance).min().orElse(Long.MAX_VALUE);
        return Stream.of(
                        guessed.stream().filter(guess -> guess.distance() < bar),
                        stated.stream(),
                        guessed.stream().filter(guess -> guess.distance() >= bar))
                .flatMap(ranked -> ranked.map(Ranked::reading))
                .toList();
    }

    /** Returns whether more readings are wanted. */
    private boolean offer(DumpReading reading, List<Ranked> list) {
        progress.report("Trying the readings", 0, 0);
        if (new Diagnosis(expected, reading, progress).isRight()) {
            right = Optional.of(reading);
            return false;
        }
        Ranked ranked = new Ranked(reading, expected.distance(reading.arrays()));
        if (list == stated) {
            stated.add(ranked);
        } else if (Stream.concat(stated.stream(), guessed.stream()).noneMatch(other -> isSame(ranked, other))) {
            guessed.add(ranked);
            guessed.sort(Comparator.comparingLong(Ranked::distance));
            long most = Math.max(FEWEST_GUESSES, Math.min(MOST_GUESSES, MOST_BITS / (expected.bits() + 1)));
            if (guessed.size() > most) {
                guessed.remove(guessed.size() - 1);
            }
        }
        return true;
    }

    private static boolean isSame(Ranked one, Ranked other) {
        ArraySet arrays = one.reading().arrays();
        ArraySet others = other.reading().arrays();
        return one.distance() == other.distance()
                && one.reading().repairs().size() <= other.reading().repairs().size()
                && arrays.names().equals(others.names())
                && arrays.names().stream()
                        .allMatch(name -> arrays.get(name).length()
                                        == others.get(name).length()
                                && arrays.get(name).slack() == others.get(name).slack()
                                && arrays.get(name)
                                        .firstDifference(others.get(name))
                                        .isEmpty());
    }

    /** Of several ways to unpack words, the likeliest is the one that has most of the right bits in place. */
    private List<DumpReading> byAgreement(List<DumpReading> readings) {
        ArraySet wanted = expected.right();
        return readings.stream()
                .map(reading -> new Ranked(
                        reading,
                        -wanted.names().stream()
                                .mapToLong(name -> reading.arrays()
                                        .get(name)
                                        .firstDifference(wanted.get(name))
                                        .orElse(wanted.get(name).length() + 1))
                                .sum()))
                .sorted(Comparator.comparingLong(Ranked::distance))
                .map(Ranked::reading)
                .toList();
    }
}
