package org.relscope.internal.debug.binary;

import org.relscope.internal.debug.check.Dump;

/** The binary files whose layout Relscope knows. None has a signature, so the most telling header comes first. */
public enum KnownLayout {
    NIBBLES,
    KT,
    SDSL;

    public boolean isOpenedBy(byte[] head) {
        return switch (this) {
            case NIBBLES -> NibbleFile.isOpenedBy(head);
            case KT -> KtFile.isOpenedBy(head);
            case SDSL -> SdslFile.isOpenedBy(head);
        };
    }

    public Dump parse(String source, byte[] content) {
        return switch (this) {
            case NIBBLES -> NibbleFile.parse(source, content);
            case KT -> KtFile.parse(source, content);
            case SDSL -> SdslFile.parse(source, content);
        };
    }
}
