package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;

/**
 * Lines in which a colon or an arrow parts a node from its neighbours: {@code 0 -> 1}, {@code a: b, c} or
 * {@code adj[0] = [1, 3]}. An arrow that points both ways, or "--", gives both pairs.
 *
 * @param namesHaveSpaces whether only commas part the neighbours
 * @param hasWeightedTuples whether {@code (1, 7)} is one neighbour and its weight
 * @param hasNumbers whether the neighbours are indices, so that "Node 3" and "adj[3]" mean 3
 */
record KeyedLines(boolean namesHaveSpaces, boolean hasWeightedTuples, boolean hasNumbers) implements Syntax {
    private static final int LINES_SAMPLED = 100;
    private static final String BOTH_WAYS = "<-+>|<=>|[↔⟷⇔]|(?<=[\\w\\s\"])(?:--|—)(?![->])";
    private static final String BACKWARDS = "<-+|[←⟵]";
    private static final Pattern ARROW = Pattern.compile(BOTH_WAYS + "|" + BACKWARDS + "|-{1,3}>|={1,2}>|[→⟶⇒↦➔➜]");
    private static final Pattern SPACED_ARROW = Pattern.compile(" ?(" + ARROW.pattern() + ") ?");
    private static final Pattern REMARK = Pattern.compile("\\s(#|//)\\s.*");
    private static final Pattern HEAD = Pattern.compile(
            "(?:[-*•] )?(\"[^\"]*+\"|'[^']*+'|\\w++[\\[(]\\w++[\\])]|[\\p{L}\\p{N}_][^\\t,;:=|\"()\\[\\]{}<>]{0,200}?)\\s*+("
                    + ARROW.pattern() + "|:(?![:=/])|=(?=\\s*[\\[{∅]))\\s*+");
    private static final Pattern DASHED = Pattern.compile("([\\p{L}\\p{N}_]++)(?: [-–] |[-–])([\\p{L}\\p{N}_]++)");
    private static final Pattern INDEXED = Pattern.compile("\\w+[\\[(](\\w+)[\\])]");
    private static final Pattern NUMBERED = Pattern.compile("\\p{L}[\\p{L} ]* #?(\\d+)");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–∅Ø/]|none|null|nil|set\\(\\)|\\(none\\)");
    private static final String WEIGHT = "\\s*+(?:w(?:eight)?\\s*[=:]\\s*)?-?\\d[\\d.]*+\\s*+";
    private static final Pattern WEIGHTED_TUPLE = Pattern.compile("\\(\\s*+([^(),]++)," + WEIGHT + "\\)");
    private static final Pattern WEIGHT_AFTER = Pattern.compile("(?<=[\\p{L}\\p{N}\"])\\s?(?:\\(" + WEIGHT + "\\)|\\["
            + WEIGHT + "]|:" + WEIGHT + "(?=$|[^:])|\\[[^\\[\\]=]*+=[^\\[\\]]*+])");

    private record Parts(String head, String sign, String rest) {
        static Optional<Parts> of(String line) {
            String text = line.endsWith(";") || line.endsWith(",")
                    ? line.substring(0, line.length() - 1).strip()
                    : line;
            Matcher head = HEAD.matcher(text);
            Matcher dashed = DASHED.matcher(text);
            if (head.lookingAt()) {
                return Optional.of(new Parts(head.group(1), head.group(2), text.substring(head.end())));
            }
            return dashed.matches() ? Optional.of(new Parts(dashed.group(1), "-", dashed.group(2))) : Optional.empty();
        }
    }

    static Optional<Syntax> find(List<String> start) {
        if (Parts.of(start.get(0)).isEmpty()) {
            return Optional.empty();
        }
        List<String> lines = start.stream()
                .filter(line -> !TextTable.isRemark(line))
                .limit(LINES_SAMPLED)
                .toList();
        List<Parts> keyed =
                lines.stream().flatMap(line -> Parts.of(line).stream()).toList();
        boolean hasOtherLines = keyed.stream()
                .anyMatch(parts -> parts.head().matches("(?i)edges|links|arcs|pairs|Out\\[\\d*]")
                        || (parts.sign().equals("=")
                                && !INDEXED.matcher(parts.head()).matches()
                                && !Fields.isInteger(parts.head())));
        boolean isAssignment = keyed.get(0)
                .rest()
                .matches(keyed.get(0).sign().equals("<-") ? "[\\w.]*[(\\[{].*" : "[^=]* = ?([\\w.!]*[(\\[{].*)?");
        if (2 * keyed.size() < lines.size() + (keyed.get(0).rest().isEmpty() ? 1 : 0)
                || hasOtherLines
                || isAssignment
                || colonsAreInNames(lines, keyed)) {
            return Optional.empty();
        }
        return Optional.of(new KeyedLines(
                keyed.stream()
                        .anyMatch(parts -> parts.head().contains(" ")
                                || (parts.rest().contains(",") && !parts.rest().contains("("))),
                keyed.stream()
                        .anyMatch(parts ->
                                WEIGHTED_TUPLE.matcher(parts.rest()).results().count() > 1),
                keyed.stream()
                        .noneMatch(parts -> parts.rest()
                                .replaceAll("(?i)none|null|nil|set|weight", "")
                                .matches(".*\\p{L}.*"))));
    }

    /** As in "GO:0001 GO:0002" or "12:30,13:00", where no space follows a colon and the parts before them lead nowhere. */
    private static boolean colonsAreInNames(List<String> lines, List<Parts> keyed) {
        if (!keyed.get(0).sign().equals(":")
                || lines.stream().allMatch(line -> line.matches("[^:]*+:([\\s\\[{(].*)?"))) {
            return false;
        }
        Set<String> heads = keyed.stream().map(Parts::head).collect(Collectors.toSet());
        boolean areNumbers = keyed.stream()
                .allMatch(
                        parts -> Fields.isInteger(parts.head()) && parts.rest().matches("[\\d,; ]*"));
        return !areNumbers
                && lines.get(0).matches("[^:]*+:[^\\s\\[{(].*")
                && (keyed.stream().anyMatch(parts -> parts.rest().contains(":"))
                        || keyed.stream()
                                .noneMatch(parts ->
                                        Stream.of(parts.rest().split("[,; ]+")).anyMatch(heads::contains)));
    }

    @Override
    public String description() {
        return "nodes with arrows or colons to their neighbours";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        Set<String> remarks = new LinkedHashSet<>();
        boolean hasArrows = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (TextTable.isRemark(line)) {
                continue;
            }
            for (String statement : statements(REMARK.matcher(line).replaceFirst(""))) {
                Optional<Parts> parts = Parts.of(statement);
                if (parts.isPresent()) {
                    hasArrows |= !parts.get().sign().equals(":");
                    give(parts.get(), lines, rows, remarks);
                } else if (hasArrows && statement.matches("[\\p{L}\\p{N}_]+;?")) {
                    rows.accept(new Row(lines.number(), List.of(statement.replace(";", "")), Row.Form.KEYED));
                } else {
                    throw lines.error("a line must be like \"a -> b\" or \"a: b c\", not " + Words.quote(statement));
                }
            }
        }
        remarks.forEach(notes);
    }

    /** A line may have several arrows, each with its own two ends. */
    private static List<String> statements(String line) {
        if (ARROW.matcher(line).results().limit(2).count() < 2
                && line.indexOf(':', line.indexOf(';') + 1) <= line.indexOf(':')) {
            return List.of(line);
        }
        String tight = SPACED_ARROW.matcher(line).replaceAll("$1");
        return Stream.of("\\s*;\\s*", "\\s*,\\s*", "\\s+")
                .map(separator -> List.of(tight.split(separator)))
                .filter(pieces -> pieces.size() > 1
                        && pieces.stream()
                                .allMatch(piece -> Parts.of(piece)
                                        .filter(parts -> !parts.rest().isEmpty())
                                        .isPresent()))
                .findFirst()
                .orElse(List.of(line));
    }

    private void give(Parts parts, Lines lines, Consumer<Row> rows, Set<String> remarks) {
        String head = nameOf(parts.head());
        List<String> neighbours = neighbours(parts, lines, remarks);
        boolean isBothWays = parts.sign().equals("--")
                || "↔⟷⇔—".contains(parts.sign())
                || (parts.sign().startsWith("<") && parts.sign().endsWith(">"));
        boolean isBackwards = !isBothWays && "<←⟵".indexOf(parts.sign().charAt(0)) >= 0;
        if (!isBackwards || neighbours.isEmpty()) {
            List<String> cells = new ArrayList<>(List.of(head));
            cells.addAll(neighbours);
            rows.accept(new Row(lines.number(), cells, Row.Form.KEYED));
        }
        for (String neighbour : isBackwards || isBothWays ? neighbours : List.<String>of()) {
            if (isBackwards || !neighbour.equals(head)) {
                rows.accept(new Row(lines.number(), List.of(neighbour, head), Row.Form.KEYED));
            }
        }
        if (isBothWays) {
            remarks.add("each undirected edge became a pair in both directions");
        } else if (parts.sign().equals("-")) {
            remarks.add("a - b was taken as one pair; write a -- b for both directions");
        }
    }

    private String nameOf(String head) {
        Matcher indexed = INDEXED.matcher(head);
        Matcher numbered = NUMBERED.matcher(head);
        if (indexed.matches() && (hasNumbers || head.matches("(?i)(adj\\w*|n|succ\\w*|g|graph)\\W.*"))) {
            return indexed.group(1);
        }
        return hasNumbers && numbered.matches() ? numbered.group(1) : unquoted(head);
    }

    private List<String> neighbours(Parts parts, Lines lines, Set<String> remarks) {
        String rest = parts.rest();
        if (ARROW.matcher(rest).find()) {
            List<String> links = Stream.of(ARROW.split(rest))
                    .map(String::strip)
                    .filter(link -> !link.isEmpty())
                    .toList();
            if (!parts.sign().equals(":")
                    && (links.isEmpty()
                            || !NOTHING.matcher(links.get(links.size() - 1)).matches())) {
                throw lines.error(
                        "a chain of arrows can be a path or a list of neighbours; write \"a -> b\" on each line, or \"a: b c\"");
            }
            rest = links.stream().filter(NOTHING.asMatchPredicate().negate()).collect(Collectors.joining(", "));
        }
        String plain = WEIGHT_AFTER
                .matcher(hasWeightedTuples ? WEIGHTED_TUPLE.matcher(rest).replaceAll(" $1 ") : rest)
                .replaceAll(" ");
        if (!plain.equals(rest)) {
            remarks.add("weights were ignored");
        }
        plain = plain.strip();
        boolean isBracketed =
                plain.length() > 1 && "[]{}()".contains("" + plain.charAt(0) + plain.charAt(plain.length() - 1));
        plain = isBracketed ? plain.substring(1, plain.length() - 1).strip() : plain;
        if (NOTHING.matcher(parts.rest()).matches()) {
            return List.of();
        }
        char separator = Fields.has(plain, ',')
                ? ','
                : Fields.has(plain, ';') ? ';' : namesHaveSpaces && !hasNumbers ? '\t' : ' ';
        List<String> names = Fields.split(plain, separator).stream()
                .filter(name -> !name.isEmpty())
                .map(KeyedLines::unquoted)
                .toList();
        for (String name : names) {
            Syntax.refuseEllipsis(name, lines::error);
            if (!plain.contains("\"") && name.chars().anyMatch(character -> "[]{}<>|=".indexOf(character) >= 0)) {
                throw lines.error(Words.quote(name) + " is not the name of a node; put it in double quotes if it is");
            }
        }
        return names;
    }

    private static String unquoted(String name) {
        boolean isQuoted =
                name.length() > 1 && "\"'".indexOf(name.charAt(0)) >= 0 && name.endsWith(name.substring(0, 1));
        return isQuoted ? name.substring(1, name.length() - 1) : name;
    }
}
