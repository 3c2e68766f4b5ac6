package org.relscope.internal.debug.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.relation.Region;

/** Lines two sets of arrays up by node, so that a missing group is one gap and what follows it still agrees. */
public record Aligner(Notation notation, StructureSpec spec, Optional<Region> size, Optional<SequenceEntries> entries) {
    private static final int MOST_ARRAYS = 48;

    /** A dump by itself, divided into its levels. Of very many arrays, the one that breaks a rule is among those shown. */
    public static List<AlignedArray> alone(DecodedDump dump) {
        Aligner aligner = new Aligner(Dump.notationOf(dump.spec()), dump.spec(), dump.size(), Optional.empty());
        List<String> names =
                dump.arrays().names().stream().limit(MOST_ARRAYS).collect(Collectors.toCollection(ArrayList::new));
        dump.violation()
                .map(broken -> broken.position().array())
                .filter(name -> !names.contains(name))
                .ifPresent(name -> names.add(0, name));
        Function<String, AlignedArray.Side> sides = aligner.sides(dump.arrays(), names);
        return names.stream()
                .map(name -> {
                    AlignedArray.Side side = sides.apply(name);
                    AlignedArray aligned =
                            new AlignedArray(name, aligner.notation.isBitmap(name), side, Optional.empty());
                    mergeByNode(aligned, side, List.of());
                    return aligned;
                })
                .toList();
    }

    List<AlignedArray> align(ArraySet theirs, ArraySet right, boolean isUnsound) {
        List<String> all = Stream.concat(right.names().stream(), theirs.names().stream())
                .distinct()
                .toList();
        List<String> differing = theirs.differencesFrom(right)
                .map(Position::array)
                .limit(MOST_ARRAYS)
                .toList();
        List<String> names = all.size() <= MOST_ARRAYS || differing.isEmpty()
                ? all.stream().limit(MOST_ARRAYS).toList()
                : differing;
        // After a slip in an unsound dump, its own bits put every later entry under the wrong node.
        Optional<Splice> splice = isUnsound ? Splice.between(theirs, right) : Optional.empty();
        Function<String, AlignedArray.Side> theirSides = sides(theirs, splice.isPresent() ? List.of() : names);
        Function<String, AlignedArray.Side> rightSides = entries.<Function<String, AlignedArray.Side>>map(
                        known -> name -> new AlignedArray.Side(right.get(name), known.segmentsOf(name)))
                .orElseGet(() -> sides(right, names));
        return names.stream()
                .map(name -> {
                    AlignedArray.Side one = theirSides.apply(name);
                    AlignedArray.Side other = rightSides.apply(name);
                    AlignedArray aligned = new AlignedArray(name, notation.isBitmap(name), one, Optional.of(other));
                    if (splice.isPresent()
                            || entries.isPresent()
                            || other.segments().isEmpty()) {
                        mergeByPosition(
                                aligned,
                                one,
                                other,
                                segment -> entries.map(known -> known.groupSizeOf(segment))
                                        .orElse(segment.unit()),
                                splice.filter(edit -> edit.at().array().equals(name) && edit.added() != edit.removed())
                                        .map(edit -> edit.onWholeGroups(
                                                theirs,
                                                right,
                                                other.segments().stream()
                                                        .map(DecodedSegment::segment)
                                                        .toList())));
                    } else {
                        mergeByNode(aligned, one, other.segments());
                    }
                    return aligned;
                })
                .filter(aligned -> aligned.slots() > 0 || all.size() <= 3)
                .toList();
    }

    private Function<String, AlignedArray.Side> sides(ArraySet arrays, List<String> names) {
        List<DecodedSegment> segments = notation instanceof SequenceNotation
                ? List.of()
                : Decoding.segmentsOf(Set.copyOf(names)::contains, found -> notation.decode(arrays, spec, size, found));
        return name -> new AlignedArray.Side(
                arrays.get(name),
                segments.stream()
                        .filter(segment -> segment.array().equals(name))
                        .toList());
    }

    private static void mergeByNode(AlignedArray aligned, AlignedArray.Side theirs, List<DecodedSegment> right) {
        long used = 0;
        for (int level : Stream.concat(theirs.segments().stream(), right.stream())
                .mapToInt(DecodedSegment::level)
                .distinct()
                .sorted()
                .toArray()) {
            Optional<DecodedSegment> one = theirs.segments().stream()
                    .filter(segment -> segment.level() == level)
                    .findFirst();
            Optional<DecodedSegment> other =
                    right.stream().filter(segment -> segment.level() == level).findFirst();
            DecodedSegment either = other.or(() -> one).orElseThrow();
            merge(
                    aligned,
                    one.orElse(either),
                    one.map(segment -> segment.keys().size()).orElse(0),
                    either,
                    other.map(segment -> segment.keys().size()).orElse(0));
            aligned.endSegment(either.title(), level, either.unit());
            used = one.map(DecodedSegment::end).orElse(used);
        }
        aligned.add(used, -1, theirs.values().leastLength() - used);
        aligned.endSegment(used == 0 && right.isEmpty() ? "" : "surplus", 0, 1);
    }

    private static void merge(
            AlignedArray aligned, DecodedSegment theirs, int theirGroups, DecodedSegment right, int rightGroups) {
        int unit = right.unit();
        for (int i = 0, j = 0; i < theirGroups || j < rightGroups; ) {
            int order = i == theirGroups
                    ? 1
                    : j == rightGroups
                            ? -1
                            : right.order()
                                    .compare(theirs.keys().get(i), right.keys().get(j));
            aligned.add(
                    order <= 0 ? theirs.start() + (long) i++ * unit : -1,
                    order >= 0 ? right.start() + (long) j++ * unit : -1,
                    unit);
        }
    }

    private static void mergeByPosition(
            AlignedArray aligned,
            AlignedArray.Side theirs,
            AlignedArray.Side right,
            ToIntFunction<DecodedSegment> groupSize,
            Optional<Splice> splice) {
        long at = splice.map(edit -> edit.at().index()).orElse(Long.MAX_VALUE);
        long removed = splice.map(Splice::removed).orElse(0L);
        long added = splice.map(Splice::added).orElse(0L);
        long end = 0;
        for (DecodedSegment segment : right.segments()) {
            for (long index = segment.start(); index < segment.end(); index++) {
                aligned.add(index, -1, index == at ? added : 0);
                aligned.add(index < at ? index : index - at < removed ? -1 : index - removed + added, index, 1);
            }
            aligned.endSegment(segment.title(), segment.level(), groupSize.applyAsInt(segment));
            end = segment.end();
        }
        long theirEnd = end > at ? end - removed + added : end;
        aligned.add(
                theirEnd,
                end,
                Math.max(right.values().length() - end, theirs.values().leastLength() - theirEnd));
        aligned.endSegment(end == 0 ? "" : "surplus", 0, 1);
    }
}
