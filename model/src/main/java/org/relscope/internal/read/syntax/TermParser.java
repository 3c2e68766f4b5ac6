package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;

/** Parses brackets, atoms and signs, in the part of the syntax that the usual languages share. */
final class TermParser {
    private static final String OPENING = "([{<⟨〈";
    private static final String CLOSING = ")]}>⟩〉";
    private static final String ENDS_WORD = OPENING + CLOSING + ",;:=\"'→↦↔|";
    private static final int MOST_ATOMS_SHARED = 1 << 16;

    /** The types of Java, C# and Go, and the dollars, spaces and sizes of TeX. */
    private static final Pattern NOISE = Pattern.compile(
            "<class '\\w+'>,|\\bnew [\\w.]++(<[\\w<>, ]*>)?(\\[[\\d, ]*+])*+\\s*+(?=[{(])|(?<!\\w)(\\[[\\d.]*+])++\\w++(?=\\{)|\\\\(left|right|[bB]ig[lr]?|quad)\\b|\\\\[,;! \\[\\]()\\\\]|\\$|\\\\(?=[{}])");

    private static final Pattern TYPED_NUMBER = Pattern.compile("(-?[\\d.]+)_?([lLfFdDu]|[iuf]\\d+|usize)|0b([01]+)");
    private static final Pattern NUMPY_SCALAR = Pattern.compile("np\\.(?:u?int|float|str_)\\d*\\(([^()]*+)\\)");

    private final Lines lines;
    private final Map<String, Term.Atom> atoms = new HashMap<>();
    private String line;
    private int at;
    private boolean hasEnded;

    TermParser(String firstLine, Lines lines) {
        this.lines = lines;
        line = tidied(firstLine);
    }

    static String tidied(String line) {
        String text = line.contains("np.") ? NUMPY_SCALAR.matcher(line).replaceAll("$1") : line;
        return NOISE.matcher(text)
                .replaceAll("")
                .replace("\\langle", "⟨")
                .replace("\\rangle", "⟩")
                .replace("\\mapsto", "→")
                .replace("\\to", "→")
                .replace("[|", "[")
                .replace("|]", "]")
                .replace("∅", "{}")
                .strip();
    }

    Term.Group parse() throws IOException {
        return group("", ' ', 0);
    }

    private Term.Group group(String callee, char bracket, int depth) throws IOException {
        if (depth > Limits.DEEPEST_NESTING) {
            throw lines.error("the brackets are nested more than " + Limits.DEEPEST_NESTING + " deep");
        }
        long opened = lines.number();
        List<Term> terms = new ArrayList<>();
        boolean hasCommas = false;
        boolean isAfterAtom = false;
        while (true) {
            if (skipSpace() && isAfterAtom) {
                terms.add(Term.Sign.BREAK);
                isAfterAtom = false;
            }
            if (hasEnded && depth > 0) {
                throw lines.error("the text ends, but the bracket of line " + opened + " is not closed");
            }
            Optional<Term.Sign> sign = hasEnded ? Optional.empty() : sign();
            if (hasEnded || (sign.isEmpty() && closes(bracket))) {
                return new Term.Group(callee, bracket, List.copyOf(terms), hasCommas, opened, lines.number());
            }
            if (sign.isEmpty() && skip(",")) {
                hasCommas = true;
                isAfterAtom = false;
                continue;
            }
            Term term = sign.isPresent() ? sign.get() : term(depth);
            if (isAfterAtom
                    && terms.get(terms.size() - 1) instanceof Term.Atom before
                    && term instanceof Term.Atom word
                    && isWord(before)
                    && isWord(word)
                    && (hasCommas || line.startsWith(",", at))) {
                // Between commas, words are one name.
                terms.set(terms.size() - 1, new Term.Atom(before.text() + " " + word.text(), false));
            } else {
                terms.add(term);
            }
            isAfterAtom = term instanceof Term.Atom;
        }
    }

    private static boolean isWord(Term.Atom atom) {
        return !atom.isQuoted()
                && Character.isLetter(atom.text().charAt(0))
                && !atom.text().matches("(?i)true|false");
    }

    private boolean closes(char bracket) {
        int kind = CLOSING.indexOf(line.charAt(at));
        if (kind >= 0 && OPENING.charAt(kind) != bracket) {
            throw lines.error(Words.quote(line.substring(at, at + 1)) + " closes no bracket");
        }
        if (kind >= 0) {
            // A full stop ends a sentence, or a fact of Prolog.
            at += line.startsWith(". ", at + 1) || (at + 2 == line.length() && line.endsWith(".")) ? 2 : 1;
        }
        return kind >= 0;
    }

    private Optional<Term.Sign> sign() {
        if (skip(";")) {
            return Optional.of(Term.Sign.BREAK);
        }
        if (skip("<->") || skip("↔") || skip("-- ")) {
            return Optional.of(Term.Sign.BOTH_WAYS);
        }
        if (skip("->") || skip("=>") || skip(":") || skip("→") || skip("↦")) {
            return Optional.of(Term.Sign.TO);
        }
        return skip("=") ? Optional.of(Term.Sign.EQUALS) : Optional.empty();
    }

    private Term term(int depth) throws IOException {
        char first = line.charAt(at);
        if (first == '"' || first == '\'') {
            return string(first);
        }
        int start = at;
        while (at < line.length()
                && !Character.isWhitespace(line.charAt(at))
                && ENDS_WORD.indexOf(line.charAt(at)) < 0
                && !line.startsWith("->", at)) {
            at++;
        }
        String word = line.substring(start, at);
        if (at < line.length() && OPENING.indexOf(line.charAt(at)) >= 0 && !line.startsWith("<->", at)) {
            return group(word, line.charAt(at++), depth + 1);
        }
        if (word.isEmpty()) {
            throw lines.error(Words.quote(line.substring(at, at + 1)) + " is not understood here");
        }
        Syntax.refuseEllipsis(word, lines::error);
        Term.Atom known = atoms.get(word);
        if (known != null) {
            return known;
        }
        Matcher typed = TYPED_NUMBER.matcher(word);
        Term.Atom atom = new Term.Atom(
                typed.matches() ? Objects.requireNonNullElse(typed.group(1), typed.group(3)) : word, false);
        if (atoms.size() < MOST_ATOMS_SHARED) {
            atoms.put(word, atom);
        }
        return atom;
    }

    private Term.Atom string(char quote) {
        StringBuilder text = new StringBuilder();
        for (at++; at < line.length() && line.charAt(at) != quote; at++) {
            if (line.charAt(at) != '\\' || at + 1 == line.length()) {
                text.append(line.charAt(at));
            } else if (line.substring(++at, Math.min(line.length(), at + 5)).matches("u\\p{XDigit}{4}")) {
                text.append((char) HexFormat.fromHexDigits(line, at + 1, at + 5));
                at += 4;
            } else {
                text.append(line.charAt(at));
            }
        }
        if (at++ == line.length()) {
            throw lines.error("a quotation mark is not closed; if it stands for a transpose, that is not worked out");
        }
        return new Term.Atom(text.toString().strip(), true);
    }

    /** Passes spaces and comments, and says whether a line ended among them. */
    private boolean skipSpace() throws IOException {
        boolean hasLineEnded = false;
        boolean isComment = false;
        while (!hasEnded) {
            if (at == line.length() || (!isComment && isAtRemark())) {
                // In MATLAB, dots at the end of a line continue it.
                hasLineEnded |= !line.startsWith("...", at);
                String next = lines.next();
                hasEnded = next == null;
                line = next == null ? "" : tidied(next);
                at = 0;
            } else if (skip(isComment ? "*/" : "/*")) {
                isComment = !isComment;
            } else if (isComment || Character.isWhitespace(line.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return hasLineEnded;
    }

    private boolean isAtRemark() {
        return "#%`".indexOf(line.charAt(at)) >= 0
                || line.startsWith("//", at)
                || (at > 0 && at + 3 == line.length() && line.endsWith("..."));
    }

    private boolean skip(String text) {
        boolean isNext = line.startsWith(text, at);
        at += isNext ? text.length() : 0;
        return isNext;
    }
}
