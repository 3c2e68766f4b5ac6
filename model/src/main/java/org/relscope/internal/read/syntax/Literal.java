package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;

/**
 * A literal of a programming language, or a set as mathematics writes it: lists in a list, MATLAB's rows, tuples, or a
 * dictionary. Around it may stand an assignment and calls that only wrap it. Any other call is refused, as it might
 * transpose or reshape.
 */
record Literal() implements Syntax {
    private static final Pattern WRAPPER = Pattern.compile(
            "(?i)(\\w+\\.)*(|c|rbind|(as_?)?(nd)?array|\\w*(array|list|set|map)of|of|aslist|(c[os][orc]_|s|bit)?(matrix|array)|mat|tensor|constant"
                    + "|dataframe|sparse|logical|bool|u?int\\d*|double|list|vec!|vector|seq|(frozen)?set|(default)?dict|map|(out)?edgeview|add_edges_from|(di)?graph)");
    private static final Pattern START = Pattern.compile("([\\w.!]*+)'?[(\\[{<⟨〈](.*)");
    private static final Pattern PROMPT =
            Pattern.compile("^(>>>|julia>|>>?|(In|Out) ?\\[\\d*]:?=?|(?i:edges|links|arcs|pairs):|return)\\s*");
    private static final Pattern DECLARATION =
            Pattern.compile("^[\\w:]++[\\w:<>, ]*[\\w>] \\w++(\\[\\d*+])*+\\s*+(?=\\{)");
    private static final Set<String> HARMLESS_KEYWORDS = Set.of("dtype", "device", "requires_grad", "copy", "sparse");

    static Optional<Syntax> find(List<String> start) {
        if (TextTable.isRemark(start.get(0))) {
            return Optional.empty();
        }
        String value = valueOf(start.get(0));
        Matcher opening = START.matcher(value.isEmpty() && start.size() > 1 ? valueOf(start.get(1)) : value);
        boolean isLiteral = opening.matches()
                && (WRAPPER.matcher(opening.group(1)).matches()
                        || opening.group(2).matches("[^)]*[,(\\[].*")
                        || !value.equals(start.get(0)));
        return isLiteral ? Optional.of(new Literal()) : Optional.empty();
    }

    /** Whether most lines have two or more fields that begin with a letter, and no assignment. */
    static boolean mayBeNames(List<String> start) {
        return !start.get(0).contains("=")
                && 2
                                * start.stream()
                                        .map(Fields::split)
                                        .filter(fields -> fields.size() > 1
                                                && fields.stream()
                                                        .limit(2)
                                                        .allMatch(field -> Character.isLetter(field.charAt(0))))
                                        .count()
                        > start.size();
    }

    /** The line without a prompt, and without what is left of an assignment. */
    private static String valueOf(String line) {
        String text = PROMPT.matcher(TermParser.tidied(line)).replaceFirst("");
        int depth = 0;
        for (int at = 0;
                at < Math.min(text.length(), 200) && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '\\');
                at++) {
            depth += "([{".indexOf(text.charAt(at)) >= 0 ? 1 : ")]}".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0 && (text.charAt(at) == '=' || text.startsWith("<-", at))) {
                return text.substring(at + (text.charAt(at) == '=' ? 1 : 2)).strip();
            }
        }
        return DECLARATION.matcher(text).replaceFirst("").replaceFirst("^'\\(", "(");
    }

    @Override
    public String description() {
        return "a literal in brackets";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        String first = lines.next();
        while (first != null && first.startsWith("```")) {
            first = lines.next();
        }
        Term.Group whole = new TermParser(valueOf(Objects.requireNonNullElse(first, "")), lines).parse();
        new LiteralRows(lines, rows, notes).read(whole);
    }

    /** Whether a call gives back the rows that it is given. */
    static boolean onlyWraps(String callee) {
        return callee.isEmpty() || WRAPPER.matcher(callee).matches();
    }

    static boolean isHarmless(String keyword) {
        return HARMLESS_KEYWORDS.contains(keyword);
    }
}
