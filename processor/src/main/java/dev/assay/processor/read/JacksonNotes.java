package dev.assay.processor.read;

import dev.assay.annotations.Naming;
import dev.assay.processor.catalogue.Equivalents;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Note;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What Jackson's annotations say of names and presence, for Jackson 2 and 3 alike. */
final class JacksonNotes {
  private JacksonNotes() {}

  static boolean is(Note note, String simpleName) {
    return note.type().contains(".jackson.") && note.simpleName().equals(simpleName);
  }

  private static Optional<Note> find(Notes notes, String simpleName) {
    return notes.list().stream().filter(note -> is(note, simpleName)).findFirst();
  }

  static Optional<String> name(Notes notes) {
    return notes.only(note -> is(note, "JsonProperty")).list().stream()
        .map(note -> note.text("value"))
        .filter(name -> !name.isEmpty())
        .findFirst();
  }

  static Optional<String> description(Notes notes) {
    return find(notes, "JsonPropertyDescription")
        .or(() -> find(notes, "JsonClassDescription"))
        .map(note -> note.text("value"));
  }

  static boolean isRequired(Notes notes) {
    return find(notes, "JsonProperty")
        .filter(note -> note.flag("required") || "TRUE".equals(note.values().get("isRequired")))
        .isPresent();
  }

  static boolean isIgnored(Notes notes) {
    return find(notes, "JsonIgnore").filter(note -> note.flag("value")).isPresent()
        || find(notes, "JsonProperty")
            .filter(note -> note.text("access").equals("READ_ONLY"))
            .isPresent();
  }

  static List<String> ignoredKeys(Notes notes) {
    return find(notes, "JsonIgnoreProperties")
        .filter(note -> !note.flag("allowSetters"))
        .map(note -> note.list("value", String.class))
        .orElse(List.of());
  }

  static boolean ignoresUnknown(Notes notes) {
    return find(notes, "JsonIgnoreProperties")
        .filter(note -> note.flag("ignoreUnknown"))
        .isPresent();
  }

  /** Returns how a record's components are named, by its own or an interface's annotation. */
  static UnaryOperator<String> naming(TypeElement record, Settings settings, Report report) {
    Note note = inheritedNaming(record).orElse(null);
    if (note == null) {
      return name -> KeyNames.styled(name, settings.naming());
    }
    if (settings.own() && settings.naming() != Naming.AS_DECLARED) {
      report.add(Problem.CONFLICT, note.label(), "@Parseable(naming)");
    }
    String strategy = Mirrors.nameOf(note.get("value", TypeMirror.class));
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
        report.add(Problem.FOREIGN, "@JsonNaming with " + strategy, Equivalents.of(note.type()));
        yield UnaryOperator.identity();
      }
    };
  }

  private static Optional<Note> inheritedNaming(TypeElement type) {
    Optional<Note> found = find(Notes.on(type), "JsonNaming");
    for (TypeElement parent : Mirrors.interfaces(type)) {
      found = found.or(() -> inheritedNaming(parent));
    }
    return found;
  }

  private static String snake(String name) {
    return name.replaceFirst("^_", "").replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_");
  }

  private static String separated(String name, String sign) {
    return name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", sign)
        .toLowerCase(Locale.ROOT);
  }
}
