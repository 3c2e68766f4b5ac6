package org.relscope.internal.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.relscope.internal.core.support.OutputFile;

/** A surface whose drawing becomes a file. It needs no display. */
public interface FileSurface extends Surface {
    void writeTo(OutputStream out) throws IOException;

    @Override
    default double textWidth(String text, TextStyle style) {
        return AwtFonts.width(text, style);
    }

    default byte[] bytes() {
        return OutputFile.Content.writeUnchecked(new ByteArrayOutputStream(), this::writeTo)
                .toByteArray();
    }
}
