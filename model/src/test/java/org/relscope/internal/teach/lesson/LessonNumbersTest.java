package org.relscope.internal.teach.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.testing.Fixtures;

/**
 * Checks the numbers in the lessons on bitmaps and strings. Each that is confirmed is struck from its page, and none
 * but the bits 0 and 1 may be left.
 */
class LessonNumbersTest {
    private static final Pattern ENTRY = Pattern.compile("(\\w+)\\[(\\d+)] = (\\d+)");
    private static final Pattern ARRAY = Pattern.compile("`(\\w+)` = `([01 ]+)`");
    private static final Pattern ON_BITS = Pattern.compile("(rank|select)([₀₁])\\((\\w+), (\\d+)\\) = (\\d+)");
    private static final Pattern ON_STRING = Pattern.compile("(access|rank|select|quantile)\\(([\\w, ]+)\\) = (\\w+)");
    private static final Pattern SUM = Pattern.compile("(\\d+(?: [+−×] \\d+)+) = (\\d+)");

    private Instance instance;
    private Query query;
    private String text = "";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rank-and-select",
                "select",
                "compressed-bitmaps",
                "wavelet-tree",
                "wavelet-matrix",
                "strings-to-relations"
            })
    void everyNumberIsTrue(String lesson) {
        for (Page page : Lesson.shipped(lesson).pages()) {
            instance = Instance.build(page.read(Progress.NONE).relation(), page.spec());
            query = QueryParser.parse(page.query(), instance.relation());
            text = String.join(" ", page.paragraphs());
            confirmPhrases(page.title());
            confirm(ENTRY, found -> "" + array(found.group(1)).get(Long.parseLong(found.group(2))));
            confirm(ARRAY, found -> entries(found.group(1)));
            confirm(ON_BITS, this::scan);
            confirm(
                    ON_STRING,
                    found -> answer(found.group(1) + " " + found.group(2).replace(",", "")));
            confirm(SUM, found -> "" + valueOf(found.group(1)));
            assertThat(text).as(page.title()).doesNotContainPattern("\\b([2-9]|[0-9]{2,})(th)?\\b");
        }
    }

    private void confirmPhrases(String title) {
        switch (title) {
            case "Bits in place of pointers" -> says("has %d bits", array("B").length());
            case "First the superblock" -> {
                says("of %d bits", stride("superblocks"));
                says("Position %d lies in superblock %d", position(), position() / stride("superblocks"));
            }
            case "Then the block" -> {
                says("of %d bits", stride("blocks"));
                says("Position %d lies in block %d", position(), position() / stride("blocks"));
            }
            case "And one popcount" -> shows("7 + 2 + 1 = 10");
            case "Space against time" -> {
                says("blocks of 4 bits the counters took %d bits", countersIn("bitmap block=4 superblock=16"));
                says(
                        "blocks of %d bits they take %d bits",
                        stride("blocks"), countersIn(instance.spec().line()));
            }
            case "Search the superblocks" -> says("fewer than %d ones", query.ordinal());
            case "Search its blocks, and read on" -> shows("7 + 6 + 2 = 15");
            case "Samples in place of a search" ->
                says(
                        "every %sth one",
                        Long.parseLong(answer("rank 1 " + array("select1").get(1))) - 1);
            case "There may be none" -> says("only %d ones", instance.relation().pairs());
            case "Classes" -> says("blocks of %d bits", stride("classes"));
            case "Offsets" -> {
                assertThat(instance.structure().layout().sizeBits())
                        .isGreaterThan(array("B").length());
                shows("C(7, 1) = 7 blocks, so its offset takes 3 bits");
                says("has 7 blocks, so its offsets take 3 bits");
                says(
                        "take %d bits, for a bitmap of %d bits",
                        bitsOf("classes") + bitsOf("offsets"), array("B").length());
            }
            case "And decodes one block" -> says("finds %d more", Long.parseLong(answer("count 42 45 1 1")));
            case "Very few ones" -> {
                says(
                        "%d ones in %d bits",
                        instance.relation().pairs(), array("B").length());
                says("buckets of %d", 1 << array("low").width());
                says("take %d bits", bitsOf("high") + bitsOf("low"));
            }
            case "Select joins the two parts" -> {
                String before = entries("high").substring(0, 6);
                says(
                        "%d ones and %d zeros",
                        before.replace("0", "").length(),
                        before.replace("1", "").length());
                shows("2 · 8 + 5 = 21");
            }
            case "One bitmap for each level" -> says("have %d bits", array("Z").length());
            case "The median without sorting" ->
                says(
                        "%dth of positions %d to %d",
                        query.ordinal(), query.get(Argument.FIRST_INDEX), query.get(Argument.LAST_INDEX));
            case "From bits to letters" -> {
                says(
                        "would take %d bits",
                        instance.relation().rows() * instance.relation().columns());
                says("takes %d bits", bitsIn("wt"));
            }
            case "Access goes down" -> {
                shows("B1: [2]");
                says("entry 2");
            }
            case "A one skips the zeros" -> shows("entry 11 of level 1");
            case "A shape for skewed text" ->
                says("takes %d bits, where the balanced one takes %d bits", bitsIn("wt shape=huffman"), bitsIn("wt"));
            case "A string is a relation" ->
                assertThat(instance.run(query).answer().text()).isEqualTo(answer("rank a 7"));
            case "Any number of pairs in a column" ->
                says("%d symbols", array("S").length());
            case "A wavelet tree and a bitmap" -> shows("select₀(B, 5) = 13");
            case "The k²-tree walks by rank" -> {
                says("has %d children", array("T").segmentAt(0).groupSize());
                shows("rank₁(T, 2) = 3");
                says("of `T[2]`");
            }
            default -> {}
        }
    }

    private void says(String format, Object... values) {
        String phrase = String.format(Locale.ROOT, format, values);
        assertThat(text).contains(phrase);
        text = text.replace(phrase, "");
    }

    /** That a step of the page's query has these words. */
    private void shows(String words) {
        assertThat(instance.record(query, Progress.NONE).trace().frames())
                .extracting(frame -> frame.step().brief() + " " + frame.step().caption())
                .anyMatch(step -> step.contains(words));
    }

    /** The pattern's last group is what the page claims. */
    private void confirm(Pattern claim, Function<MatchResult, String> truth) {
        text = claim.matcher(text).replaceAll(found -> {
            assertThat(found.group(found.groupCount()).replace(" ", ""))
                    .as(found.group())
                    .isEqualTo(truth.apply(found));
            return "";
        });
    }

    private String scan(MatchResult call) {
        String bits = entries(call.group(3));
        char bit = call.group(2).equals("₁") ? '1' : '0';
        int argument = Integer.parseInt(call.group(4));
        int[] places = IntStream.range(0, bits.length())
                .filter(at -> bits.charAt(at) == bit)
                .toArray();
        return ""
                + (call.group(1).equals("rank")
                        ? Arrays.stream(places).filter(at -> at <= argument).count()
                        : places[argument - 1]);
    }

    /** From left to right. */
    private static long valueOf(String sum) {
        String[] words = sum.split(" ", -1);
        long value = Long.parseLong(words[0]);
        for (int at = 1; at < words.length; at += 2) {
            long next = Long.parseLong(words[at + 1]);
            value = words[at].equals("+") ? value + next : words[at].equals("−") ? value - next : value * next;
        }
        return value;
    }

    private String answer(String asked) {
        return Fixtures.run(instance, asked).answer().text();
    }

    private long bitsIn(String spec) {
        return Fixtures.instance(instance.relation(), spec).structure().layout().dataBits();
    }

    private long countersIn(String spec) {
        Layout layout = Fixtures.instance(instance.relation(), spec).structure().layout();
        return Stream.of("superblocks", "blocks")
                .flatMap(name -> layout.array(name).stream())
                .mapToLong(layout::bitsOf)
                .sum();
    }

    private long bitsOf(String name) {
        return instance.structure().layout().bitsOf(array(name));
    }

    private long position() {
        return query.get(Argument.INDEX);
    }

    private int stride(String counters) {
        return array(counters).over().orElseThrow().stride();
    }

    private String entries(String name) {
        return array(name).text(0, array(name).length());
    }

    private StoredArray array(String name) {
        return instance.structure().layout().array(name).orElseThrow();
    }
}
