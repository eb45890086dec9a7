package dev.assay.processor.read;

import dev.assay.annotations.Naming;
import dev.assay.processor.catalogue.Equivalents;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What Jackson's annotations say of names and presence, for Jackson 2 and 3 alike. */
final class JacksonAnnotations {
  private static final Set<String> ON_PROPERTIES =
      Set.of("JsonProperty", "JsonAlias", "JsonIgnore", "JsonPropertyDescription");

  private JacksonAnnotations() {}

  static boolean is(AnnotationValues annotation, String simpleName) {
    return annotation.type().contains(".jackson.") && annotation.simpleName().equals(simpleName);
  }

  /** Returns whether an annotation is honoured on a component, and so on its getters too. */
  static boolean describesProperty(AnnotationValues annotation) {
    return ON_PROPERTIES.contains(annotation.simpleName())
        && annotation.type().contains(".jackson.");
  }

  private static Optional<AnnotationValues> find(AnnotationSet annotations, String simpleName) {
    return annotations.list().stream().filter(annotation -> is(annotation, simpleName)).findFirst();
  }

  static Optional<String> name(AnnotationSet annotations) {
    return annotations.only(annotation -> is(annotation, "JsonProperty")).list().stream()
        .map(annotation -> annotation.text("value"))
        .filter(name -> !name.isEmpty())
        .findFirst();
  }

  static Optional<String> description(AnnotationSet annotations) {
    return find(annotations, "JsonPropertyDescription")
        .or(() -> find(annotations, "JsonClassDescription"))
        .map(annotation -> annotation.text("value"));
  }

  static boolean isRequired(AnnotationSet annotations) {
    return find(annotations, "JsonProperty")
        .filter(
            annotation ->
                annotation.flag("required") || "TRUE".equals(annotation.values().get("isRequired")))
        .isPresent();
  }

  static boolean isIgnored(AnnotationSet annotations) {
    return annotations.list().stream()
            .anyMatch(annotation -> is(annotation, "JsonIgnore") && annotation.flag("value"))
        || isReadOnly(annotations);
  }

  /** The first annotation that states an access decides. */
  static boolean isReadOnly(AnnotationSet annotations) {
    return annotations.list().stream()
        .filter(annotation -> is(annotation, "JsonProperty"))
        .map(annotation -> annotation.text("access"))
        .filter(access -> !access.equals("AUTO"))
        .findFirst()
        .filter("READ_ONLY"::equals)
        .isPresent();
  }

  /** Returns the names that {@code @JsonIgnoreProperties} keeps from being read. */
  static List<String> ignoredNames(TypeElement record) {
    return inherited(record, "JsonIgnoreProperties")
        .filter(annotation -> !annotation.flag("allowSetters"))
        .map(annotation -> annotation.list("value", String.class))
        .orElse(List.of());
  }

  /** Returns whether a record rejects unknown keys, which {@code ignoreUnknown} can switch off. */
  static boolean rejectsUnknown(TypeElement record, Settings settings) {
    if (!settings.rejectsUnknown()) {
      return false;
    }
    // An interface does not overrule what the record itself asks for.
    Optional<AnnotationValues> found =
        settings.writes("unknown")
            ? find(AnnotationSet.on(record), "JsonIgnoreProperties")
            : inherited(record, "JsonIgnoreProperties");
    return found.filter(annotation -> annotation.flag("ignoreUnknown")).isEmpty();
  }

  /** Returns how a record's components are named, by its own or an interface's annotation. */
  static UnaryOperator<String> naming(TypeElement record, Settings settings, Report report) {
    AnnotationValues annotation = inherited(record, "JsonNaming").orElse(null);
    if (annotation == null) {
      return name -> KeyNames.styled(name, settings.naming());
    }
    if (settings.writes("naming") && settings.naming() != Naming.AS_DECLARED) {
      report.add(Problem.CONFLICT, annotation.label(), "@Parseable(naming)");
    }
    String strategy = Mirrors.nameOf(annotation.get("value", TypeMirror.class));
    // Jackson's strategies split words differently from Assay's, and from each other.
    return switch (strategy.contains(".jackson.")
        ? strategy.substring(strategy.lastIndexOf('.') + 1)
        : "") {
      case "SnakeCaseStrategy" -> name -> snake(name).toLowerCase(Locale.ROOT);
      case "UpperSnakeCaseStrategy" -> name -> snake(name).toUpperCase(Locale.ROOT);
      case "KebabCaseStrategy" -> name -> separated(name, "-");
      case "LowerDotCaseStrategy" -> name -> separated(name, ".");
      case "LowerCaseStrategy" -> name -> name.toLowerCase(Locale.ROOT);
      case "UpperCamelCaseStrategy" -> KeyNames::capitalised;
      case "LowerCamelCaseStrategy", "PropertyNamingStrategy" -> UnaryOperator.identity();
      default -> {
        report.add(
            Problem.FOREIGN, "@JsonNaming with " + strategy, Equivalents.of(annotation.type()));
        yield UnaryOperator.identity();
      }
    };
  }

  /** As in Jackson, the first annotation found wins, and those further up are not merged in. */
  private static Optional<AnnotationValues> inherited(TypeElement type, String simpleName) {
    return Mirrors.withInterfaces(type).stream()
        .flatMap(each -> find(AnnotationSet.on(each), simpleName).stream())
        .findFirst();
  }

  private static String snake(String name) {
    return name.replaceFirst("^_", "").replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_");
  }

  private static String separated(String name, String sign) {
    return name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", sign)
        .toLowerCase(Locale.ROOT);
  }
}
