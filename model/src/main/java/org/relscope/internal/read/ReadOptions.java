package org.relscope.internal.read;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says of a file. What is empty or false is left to the readers.
 *
 * @param format the name after {@code --format}
 * @param header whether the first line of a table names its columns, or gives its size
 * @param twoSided whether rows and columns are different things, each numbered in order of first appearance
 * @param fromOne whether the file's indices start at 1
 * @param part a sheet, or an entry of an archive
 */
public record ReadOptions(
        Optional<String> format,
        Optional<Boolean> header,
        boolean twoSided,
        boolean fromOne,
        Optional<Charset> encoding,
        Optional<String> part) {
    public static final ReadOptions NONE =
            new ReadOptions(Optional.empty(), Optional.empty(), false, false, Optional.empty(), Optional.empty());

    public ReadOptions withFormat(String id) {
        return new ReadOptions(Optional.of(id), header, twoSided, fromOne, encoding, part);
    }

    public ReadOptions withHeader(boolean isHeader) {
        return new ReadOptions(format, Optional.of(isHeader), twoSided, fromOne, encoding, part);
    }

    public ReadOptions withPart(String name) {
        return new ReadOptions(format, header, twoSided, fromOne, encoding, Optional.of(name));
    }

    /** The option as the command line spells it, if it is given. */
    public Optional<String> spelling(ReadOption option) {
        return switch (option) {
            case HEADER -> header.map(isHeader -> isHeader ? "--header" : "--no-header");
            case TWO_SIDED -> Optional.of("--two-sided").filter(flag -> twoSided);
            case FROM_ONE -> Optional.of("--from-one").filter(flag -> fromOne);
            case ENCODING -> encoding.map(charset -> "--encoding " + charset.name());
        };
    }
}
