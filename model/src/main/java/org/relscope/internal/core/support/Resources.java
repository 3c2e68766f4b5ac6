package org.relscope.internal.core.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that ship inside the program. Each lies beside the class that owns it. */
public final class Resources {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Resources() {}

    public static Optional<byte[]> find(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String text(Class<?> owner, String name) {
        return new String(find(owner, name).orElseThrow(), StandardCharsets.UTF_8);
    }

    /** A text with its slots, such as {{title}}, filled in one pass, so that a value that looks like a slot stays as it is. */
    public static String filled(Class<?> owner, String name, Map<String, String> values) {
        return SLOT.matcher(text(owner, name))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(slot.group(1)))));
    }
}
