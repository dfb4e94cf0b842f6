package org.arraysynth.comparison.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a layout file does not say about itself.
 *
 * @param unit the unit of lengths that have none in the file
 * @param columns the names of the columns, for a file with no header; empty to take the file's
 */
public record LayoutOptions(
        OptionalDouble frequencyHz,
        Optional<LengthUnit> unit,
        List<String> columns,
        boolean mirror,
        boolean ignoreHeights) {}
