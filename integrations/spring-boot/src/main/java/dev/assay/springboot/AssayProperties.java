package dev.assay.springboot;

import dev.assay.Echo;
import dev.assay.Options;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@link Options} for requests. What is not set keeps its default.
 *
 * @param dropIn Whether Spring's conventions and exceptions are kept where Assay's differ.
 * @param checkProperties Whether parseable configuration properties are parsed at start-up.
 * @param hideUncaughtIssues Whether an uncaught InvalidInputException is a 500 instead of a 400.
 * @param coercion Whether JSON is coerced, as forms and queries always are.
 * @param echo How much of the input issues may repeat.
 * @param numberLocale How numbers in forms and queries are written.
 * @param maxIssues How many issues are collected before parsing stops.
 * @param maxDepth How deep objects and arrays may nest.
 * @param maxBytes The size of the largest body or form.
 * @param maxValues How many items, entries and components a parsed value may hold in all.
 */
@ConfigurationProperties("assay")
record AssayProperties(
    boolean dropIn,
    @DefaultValue("true") boolean checkProperties,
    boolean hideUncaughtIssues,
    @Nullable Boolean coercion,
    @Nullable Echo echo,
    @Nullable Locale numberLocale,
    @Nullable Integer maxIssues,
    @Nullable Integer maxDepth,
    @Nullable DataSize maxBytes,
    @Nullable Long maxValues) {
  Options toOptions() {
    Options options = Options.defaults();
    options = coercion == null ? options : options.withCoercion(coercion);
    options = echo == null ? options : options.withEcho(echo);
    options = numberLocale == null ? options : options.withNumberLocale(numberLocale);
    options = maxIssues == null ? options : options.withMaxIssues(maxIssues);
    options = maxDepth == null ? options : options.withMaxDepth(maxDepth);
    options = maxValues == null ? options : options.withMaxValues(maxValues);
    return maxBytes == null ? options : options.withMaxBytes(maxBytes.toBytes());
  }
}
