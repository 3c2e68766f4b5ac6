package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.Objects;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;

/** The words, quoted strings and signs of a DOT file, without its comments. */
final class DotTokens {
    static final Token END = new Token("the end of the file", Kind.SIGN);

    private final Lines lines;
    private String line = "";
    private int at;
    private Token next = END;
    private long number = 1;

    enum Kind {
        WORD,
        QUOTED,
        SIGN
    }

    record Token(String text, Kind kind) {
        /** A keyword, in any case, or a sign. */
        boolean is(String word) {
            return kind != Kind.QUOTED && text.equalsIgnoreCase(word);
        }
    }

    DotTokens(Lines lines) throws IOException {
        this.lines = lines;
        next = scan();
    }

    Token peek() {
        return next;
    }

    Token take() throws IOException {
        Token taken = next;
        number = lines.number();
        next = scan();
        return taken;
    }

    boolean skip(String word) throws IOException {
        boolean isNext = next.is(word);
        if (isNext) {
            take();
        }
        return isNext;
    }

    void expect(String sign) throws IOException {
        if (!skip(sign)) {
            throw unexpected(Words.quote(sign));
        }
    }

    /** A name, a number or a string, of which several may be joined with +. */
    String id() throws IOException {
        if (next.kind() == Kind.SIGN) {
            throw unexpected("a name");
        }
        String text = take().text();
        return skip("+") && next.kind() == Kind.QUOTED ? joined(text) : text;
    }

    private String joined(String first) throws IOException {
        StringBuilder text = new StringBuilder(first);
        do {
            text.append(take().text());
        } while (skip("+") && next.kind() == Kind.QUOTED);
        return text.toString();
    }

    /** Of the token taken last. */
    long line() {
        return number;
    }

    InputException unexpected(String wanted) {
        return lines.error(
                next.equals(END)
                        ? "the file is cut short"
                        : wanted + " must come here, not " + Words.quote(next.text()));
    }

    private Token scan() throws IOException {
        if (!skipSpaceAndComments()) {
            return END;
        }
        int start = at++;
        char first = line.charAt(start);
        if (first == '"' || first == '<') {
            return new Token(string(first == '<'), Kind.QUOTED);
        }
        if (line.startsWith("->", start) || line.startsWith("--", start)) {
            return new Token(line.substring(start, ++at), Kind.SIGN);
        }
        boolean isWord =
                isOfWord(first) || (first == '-' && at < line.length() && "0123456789.".indexOf(line.charAt(at)) >= 0);
        while (isWord && at < line.length() && isOfWord(line.charAt(at))) {
            at++;
        }
        return new Token(line.substring(start, at), isWord ? Kind.WORD : Kind.SIGN);
    }

    private static boolean isOfWord(char character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '.' || character > 0x7f;
    }

    private boolean skipSpaceAndComments() throws IOException {
        boolean isComment = false;
        while (at < line.length() || nextLine()) {
            if (line.startsWith(isComment ? "*/" : "/*", at)) {
                isComment = !isComment;
                at += 2;
            } else if (isComment || Character.isWhitespace(line.charAt(at))) {
                at++;
            } else if (line.startsWith("//", at) || line.startsWith("#", at) || line.startsWith("```", at)) {
                at = line.length();
            } else {
                return true;
            }
        }
        return false;
    }

    /** Up to the closing quotation mark or, for HTML, the matching angle bracket. */
    private String string(boolean isHtml) throws IOException {
        long opened = lines.number();
        StringBuilder text = new StringBuilder();
        for (int depth = 1; ; ) {
            if (at == line.length()) {
                boolean continues = !isHtml && line.endsWith("\\") && !text.isEmpty();
                text.setLength(text.length() - (continues ? 1 : 0));
                if (text.append(continues ? "" : " ").length() > Limits.LONGEST_LINE || !nextLine()) {
                    throw lines.errorAt(opened, "a string is opened and not closed");
                }
            }
            char character = line.charAt(at++);
            if (!isHtml && character == '\\' && (line.startsWith("\"", at) || line.startsWith("\\", at))) {
                text.append(line.charAt(at++));
                continue;
            }
            depth += isHtml && character == '<' ? 1 : character == (isHtml ? '>' : '"') ? -1 : 0;
            if (depth == 0) {
                return isHtml ? Entities.resolved(text.toString().replaceAll("<[^<>]*>", " ")) : text.toString();
            }
            text.append(character);
        }
    }

    private boolean nextLine() throws IOException {
        line = Objects.requireNonNullElse(lines.next(), "");
        at = 0;
        return !line.isEmpty();
    }
}
