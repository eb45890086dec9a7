package dev.assay.benchmarks;

/** A broken rule, rendered as a service would send it to its client. */
public record Violation(String path, String message) {}
