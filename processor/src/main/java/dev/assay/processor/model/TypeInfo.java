package dev.assay.processor.model;

/**
 * What is known of a declared type as Java code, apart from how its input is read.
 *
 * @param isPublic whether it and every type around it is public
 * @param usesDeprecated whether code that names it, its members or their types gets a deprecation
 *     warning
 */
public record TypeInfo(
    Location location, boolean isPublic, boolean usesDeprecated, Adoption adoption) {}
