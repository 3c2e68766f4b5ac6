package org.relscope.internal.read.archives;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.io.Input;

/** A file with several parts, of which one holds the relation. */
public interface Archive {
    /** Empty if the input is no archive. */
    static Optional<Archive> of(Input input, Progress progress) throws IOException {
        if (Zip.isOne(input)) {
            Zip zip = Zip.of(input);
            if (zip.parts().contains(Workbook.INDEX)) {
                return Optional.of(new Workbook(input, zip));
            }
            if (zip.parts().contains("mimetype") || zip.parts().contains("[Content_Types].xml")) {
                throw input.error("of office documents, Relscope reads only .xlsx; save the table as that, or as CSV");
            }
            return zip.isSparseMatrix() ? Optional.empty() : Optional.of(zip);
        }
        return Tar.isOne(input) ? Optional.of(new Tar(input, progress)) : Optional.empty();
    }

    /** The names of its files or sheets, in its own order. */
    List<String> parts();

    /** Those of the parts that may hold the relation, going by their names. */
    default List<String> likelyParts(String archiveName) {
        return EntryNames.likely(parts(), archiveName);
    }

    Input part(String name) throws IOException;

    /** Whether its parts are sheets, whose text has no encoding for the user to name. */
    default boolean isWorkbook() {
        return false;
    }
}
