package dev.assay.processor.model;

import java.util.Set;

/**
 * One {@code @Derive}.
 *
 * @param origin the record that has the annotation
 * @param derived the record to generate
 * @param deep the components of a partial record whose own records are partial too
 */
public record Derivation(
    RecordModel origin, RecordModel derived, boolean partial, Set<String> deep) {}
