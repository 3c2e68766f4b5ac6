package org.relscope.internal.io;

import java.util.Arrays;
import java.util.List;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Words;

/** The file formats that can be read. */
public enum Format {
    GRID("grid", "0/1 grid"),
    EDGES("edges", "Edge list"),
    MATRIX_MARKET("mtx", "Matrix Market"),
    BVGRAPH("bvgraph", "WebGraph BVGraph");

    private final String id;
    private final String title;

    Format(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public static Format named(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no format " + Words.quote(id) + "; the formats are " + String.join(", ", ids())));
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Format::id).toList();
    }

    /** The name after {@code --format}. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
