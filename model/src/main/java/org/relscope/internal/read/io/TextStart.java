package org.relscope.internal.read.io;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The start of a text, where formats have their marks.
 *
 * @param lines without blank ones, the space around them, and the fences of Markdown
 * @param comments those of them that come before all else
 * @param body the rest, with line feeds
 */
public record TextStart(List<String> lines, List<String> comments, String body) {
    static TextStart of(String text) {
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("```"))
                .toList();
        List<String> comments = lines.stream().takeWhile(Lines::isComment).toList();
        return new TextStart(lines, comments, String.join("\n", lines.subList(comments.size(), lines.size())));
    }

    public boolean opensWith(Pattern mark) {
        return mark.matcher(body).lookingAt();
    }

    public boolean isXml() {
        return body.startsWith("<") && opensWith(Pattern.compile("<(\\?xml|!--|!DOCTYPE|(\\w+:)?(graphml|RDF)\\b)"));
    }
}
