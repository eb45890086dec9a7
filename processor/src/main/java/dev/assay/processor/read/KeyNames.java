package dev.assay.processor.read;

import dev.assay.annotations.Alias;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that the input uses for components, constants and members. */
final class KeyNames {
  /** Where a word ends: before a capital, but a run of capitals is one word. */
  private static final Pattern BOUNDARY =
      Pattern.compile("_+|(?<=[^\\p{Lu}_])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private KeyNames() {}

  static String styled(String name, Naming naming) {
    if (naming == Naming.AS_DECLARED) {
      return name;
    }
    List<String> words =
        Stream.of(BOUNDARY.split(name, -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    return switch (words.isEmpty() ? Naming.AS_DECLARED : naming) {
      case AS_DECLARED -> name;
      case SNAKE_CASE -> String.join("_", words);
      case KEBAB_CASE -> String.join("-", words);
      case SCREAMING_SNAKE_CASE -> String.join("_", words).toUpperCase(Locale.ROOT);
      case PASCAL_CASE -> words.stream().map(KeyNames::capitalised).collect(Collectors.joining());
    };
  }

  static String capitalised(String word) {
    int first = word.offsetByCodePoints(0, 1);
    return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
  }

  /** Returns the name that an annotation gives, if one does. */
  static Optional<String> given(AnnotationSet annotations, Report report) {
    Optional<String> own =
        annotations.one(Name.class, report).map(annotation -> annotation.text("value"));
    Optional<String> foreign = JacksonAnnotations.name(annotations);
    if (own.isPresent() && foreign.isPresent() && !own.equals(foreign)) {
      report.add(Problem.CONFLICT, "@Name", "@JsonProperty");
    }
    return own.or(() -> foreign);
  }

  static List<String> aliases(AnnotationSet annotations) {
    return annotations
        .only(
            annotation ->
                annotation.is(Alias.class) || JacksonAnnotations.is(annotation, "JsonAlias"))
        .list()
        .stream()
        .flatMap(annotation -> annotation.list("value", String.class).stream())
        .toList();
  }
}
