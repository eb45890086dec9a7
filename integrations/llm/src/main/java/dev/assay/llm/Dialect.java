package dev.assay.llm;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The part of JSON Schema that a provider takes. The manual cites the source of each table.
 *
 * @param keywords those that constrain a value; shapes are among the features
 * @param formats the names of the formats of text
 */
record Dialect(
    Provider provider,
    Set<Feature> features,
    Set<String> keywords,
    Set<String> formats,
    Map<Limit, Integer> limits) {

  enum Feature {
    /** A property need not be required. */
    OPTIONAL_KEYS,
    /** An object may have keys that its schema does not list. */
    OPEN_OBJECTS,
    PREFIX_ITEMS,
    /** A type may hold itself. */
    RECURSION,
    /** It may do so through required properties alone. */
    REQUIRED_RECURSION,
    /** {@code minItems} may be more than 1. */
    ANY_MIN_ITEMS,
    /** A pattern may have look-around, word boundaries, back-references and long repeats. */
    ANY_PATTERN,
    BOOLEAN_ENUMS
  }

  /** What a provider counts in a schema, with the words and the cure for having too many. */
  enum Limit {
    PROPERTIES("properties", "Ask for the data in several requests"),
    LEVELS("levels of nesting", "Use @Flatten, or ask for the inner part on its own"),
    ENUM_VALUES("enum values", "Read a large enum as a String with a @Transform"),
    NAME_CHARACTERS("characters in names and enum values", "Shorten them with @Name"),
    LARGE_ENUM_CHARACTERS(
        "characters in an enum of more than 250 values", "Shorten them with @Name"),
    OPTIONAL_KEYS("optional properties", "Make some components required"),
    UNIONS("properties that are unions or nullable", "Make some components required");

    final String words;
    final String cure;

    Limit(String words, String cure) {
      this.words = words;
      this.cure = cure;
    }
  }

  private static final Pattern BEYOND_SIMPLE =
      Pattern.compile("\\(\\?[=!<]|\\\\[bBkpP1-9]|\\\\u\\{|\\{\\d*,?\\d{3,},?}");

  static Dialect of(Provider provider) {
    return switch (provider) {
      case OPENAI ->
          new Dialect(
              provider,
              EnumSet.of(
                  Feature.RECURSION,
                  Feature.REQUIRED_RECURSION,
                  Feature.ANY_MIN_ITEMS,
                  Feature.BOOLEAN_ENUMS),
              words(
                  "enum pattern multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minItems maxItems"),
              words("date-time time date duration email hostname ipv4 ipv6 uuid"),
              Map.of(
                  Limit.PROPERTIES,
                  5000,
                  Limit.LEVELS,
                  10,
                  Limit.ENUM_VALUES,
                  1000,
                  Limit.NAME_CHARACTERS,
                  120_000,
                  Limit.LARGE_ENUM_CHARACTERS,
                  15_000));
      case ANTHROPIC ->
          new Dialect(
              provider,
              EnumSet.of(Feature.OPTIONAL_KEYS, Feature.BOOLEAN_ENUMS),
              words("enum pattern minItems"),
              words("date-time time date duration email hostname uri ipv4 ipv6 uuid"),
              Map.of(Limit.OPTIONAL_KEYS, 24, Limit.UNIONS, 16));
      case GEMINI ->
          new Dialect(
              provider,
              EnumSet.of(
                  Feature.OPTIONAL_KEYS,
                  Feature.OPEN_OBJECTS,
                  Feature.PREFIX_ITEMS,
                  Feature.RECURSION,
                  Feature.ANY_MIN_ITEMS),
              words("enum minimum maximum minItems maxItems"),
              words("date-time time date"),
              Map.of());
      case MCP ->
          new Dialect(
              provider,
              EnumSet.allOf(Feature.class),
              words(
                  "enum pattern multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minItems maxItems uniqueItems minLength maxLength"),
              words("date-time time date duration email hostname uri ipv4 ipv6 uuid"),
              Map.of());
    };
  }

  private static Set<String> words(String text) {
    return Set.copyOf(List.of(text.split(" ", -1)));
  }

  /** Returns a dialect in which every constraint becomes a sentence. */
  Dialect withoutKeywords() {
    return new Dialect(provider, features, Set.of(), Set.of(), limits);
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  int limit(Limit limit) {
    return limits.getOrDefault(limit, Integer.MAX_VALUE);
  }

  /** Returns whether the provider takes a keyword with this argument. */
  boolean takes(String keyword, Object argument) {
    if (keyword.equals("format")) {
      return formats.contains(argument.toString());
    }
    return keywords.contains(keyword)
        && switch (keyword) {
          case "minItems" -> has(Feature.ANY_MIN_ITEMS) || argument.equals(1);
          case "pattern" ->
              has(Feature.ANY_PATTERN) || !BEYOND_SIMPLE.matcher(argument.toString()).find();
          case "enum" ->
              has(Feature.BOOLEAN_ENUMS) || !(((List<?>) argument).get(0) instanceof Boolean);
          default -> true;
        };
  }

  /** Returns the failure for a component that this provider's schemas cannot say. */
  IllegalArgumentException refusal(String component, String fault, String cure) {
    return new IllegalArgumentException(
        "No schema for " + provider + ": " + component + " " + fault + ". " + cure + ".");
  }
}
