package dev.assay.processor.catalogue;

/** What to write in place of another library's annotation. */
public final class Equivalents {
  private Equivalents() {}

  /** Returns advice for an annotation of Jackson or Bean Validation, by its qualified name. */
  public static String of(String annotation) {
    if (annotation.startsWith("javax.validation.")) {
      return "Use its successor in jakarta.validation, or Assay's constraint of the same meaning";
    }
    if (annotation.startsWith("jakarta.validation.constraints.")) {
      return "Put it on a component, or write a @Check method";
    }
    return switch (annotation.substring(annotation.lastIndexOf('.') + 1)) {
      case "JsonDeserialize", "JsonDeserializeAs" -> "Use @Transform";
      case "JsonCreator", "JsonValue" ->
          "Use @Parseable(shape = Shape.VALUE), @Name on an enum's constants, or @Transform."
              + " If the type is only a component, take @Parseable off it";
      case "JsonFormat" -> "Use @DatePattern, @Coerce or @Parseable(shape = Shape.TUPLE)";
      case "JsonUnwrapped" -> "Use @Flatten";
      case "JsonAnySetter" -> "Use @Rest";
      case "JsonSetter" -> "Use @Name, @Default or @Nullable";
      case "JsonTypeInfo", "JsonSubTypes", "JsonTypeName" ->
          "Use a sealed interface whose @JsonSubTypes lists every member by name, or one with"
              + " @Parseable(discriminator = ...) and @Name on its members";
      case "JsonNaming", "EnumNaming" -> "Use @Parseable(naming = ...) or @Name";
      case "JsonProperty", "JsonAlias", "JsonIgnore" -> "Put it on the record's component";
      case "JsonView",
          "JsonIgnoreProperties",
          "JsonIncludeProperties",
          "JsonIgnoreType",
          "GroupSequence",
          "ConvertGroup",
          "GroupSequenceProvider" ->
          "Use @Derive to make a record for each use";
      case "Length", "CodePointLength" -> "Use @Size";
      case "Range", "DurationMin", "DurationMax" -> "Use Assay's @Range";
      case "URL" -> "Use @Url";
      case "UUID" -> "Use @Uuid";
      case "UniqueElements" -> "Use @Unique";
      default ->
          annotation.contains(".jackson.")
              ? "Remove it, or read the value with @Transform"
              : "Use @Refine for a rule on one value, @Check for one on the record, or"
                  + " @ConstraintSet to bundle constraints";
    };
  }
}
