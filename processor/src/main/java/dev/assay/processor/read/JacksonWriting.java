package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.WritingStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Honours Jackson's annotations for output on an encodable type, or reports that it cannot. */
final class JacksonWriting {
  private static final String ONE_SHAPE = "Use @Derive to make a record for each direction";
  private static final String COMPUTED =
      "An encoder writes only what it can read back. Make the value a component, or remove the"
          + " annotation";

  /** The ways to include a value that leave out no more than an encoder does. */
  private static final Set<String> INCLUSIONS =
      Set.of("ALWAYS", "USE_DEFAULTS", "NON_NULL", "NON_ABSENT");

  private JacksonWriting() {}

  static WritingStyle style(TypeElement record) {
    AnnotationSet onType = onType(record);
    Set<String> withNulls = new HashSet<>();
    List<AnnotationSet> declared = ComponentAnnotations.of(record);
    for (int i = 0; i < declared.size(); i++) {
      String name = record.getRecordComponents().get(i).getSimpleName().toString();
      boolean always =
          jackson(onComponent(record, name, declared.get(i)).plus(onType))
              .filter(annotation -> annotation.simpleName().equals("JsonInclude"))
              .map(annotation -> annotation.text("value"))
              .filter(inclusion -> !inclusion.equals("USE_DEFAULTS"))
              .findFirst()
              .filter("ALWAYS"::equals)
              .isPresent();
      if (always) {
        withNulls.add(name);
      }
    }
    Optional<AnnotationValues> order =
        jackson(onType).filter(each -> each.simpleName().equals("JsonPropertyOrder")).findFirst();
    return new WritingStyle(
        order.map(annotation -> annotation.list("value", String.class)).orElse(List.of()),
        order.filter(annotation -> annotation.flag("alphabetic")).isPresent(),
        withNulls);
  }

  static void check(Declaration declaration, TypeElement type, Report report) {
    jackson(onType(type)).forEach(annotation -> refuse(annotation, advice(annotation), report));
    if (!(declaration instanceof RecordModel record)) {
      return;
    }
    List<AnnotationSet> declared = ComponentAnnotations.of(type);
    for (int i = 0; i < declared.size(); i++) {
      ComponentModel component = record.components().get(i);
      jackson(onComponent(type, component.name(), declared.get(i)))
          .forEach(each -> refuse(each, advice(each, component), report.at(component.location())));
    }
    for (ExecutableElement method : methods(type).toList()) {
      AnnotationSet annotations = AnnotationSet.on(method);
      if (!JacksonGetters.isForComponent(type, method)
          && annotations.named("JsonIgnore").isEmpty()) {
        Report at =
            type.equals(method.getEnclosingElement())
                ? report.at(new ElementLocation(method))
                : report;
        jackson(annotations)
            .filter(
                annotation ->
                    Set.of("JsonProperty", "JsonGetter", "JsonAnyGetter", "JsonRawValue")
                        .contains(annotation.simpleName()))
            .forEach(annotation -> refuse(annotation, COMPUTED, at));
      }
    }
  }

  /** Returns what to write in place of an annotation, or null if it is honoured. */
  private static @Nullable String advice(AnnotationValues annotation) {
    return switch (annotation.simpleName()) {
      case "JsonInclude" ->
          INCLUSIONS.contains(annotation.text("value"))
                  && Set.of("ALWAYS", "USE_DEFAULTS").contains(annotation.text("content"))
              ? null
              : "What it leaves out would not read back. Use NON_ABSENT with an Optional or a"
                  + " Patch";
      case "JsonSerialize", "JsonSerializeAs" -> "Use @Transform with a Codec";
      case "JsonFilter", "JsonAppend", "JsonAutoDetect", "JsonView" -> ONE_SHAPE;
      case "JsonIgnoreProperties" ->
          annotation.flag("allowGetters") != annotation.flag("allowSetters")
                  && !annotation.list("value", String.class).isEmpty()
              ? ONE_SHAPE
              : null;
      default -> null;
    };
  }

  private static @Nullable String advice(AnnotationValues annotation, ComponentModel component) {
    boolean ignored = component.role() == Role.IGNORED;
    return switch (annotation.simpleName()) {
      case "JsonProperty" ->
          switch (annotation.text("access")) {
            case "READ_ONLY" -> "READ_ONLY would not read back. " + ONE_SHAPE;
            case "WRITE_ONLY" ->
                "In place of WRITE_ONLY use @Secret, which withoutSecrets() and Spring's"
                    + " responses leave out";
            default ->
                annotation.get("index", Integer.class) < 0
                    ? null
                    : "In place of index use @JsonPropertyOrder on the record";
          };
      case "JsonIgnore" ->
          ignored || !annotation.flag("value")
              ? null
              : "The component is still read. Use @Secret, which withoutSecrets() leaves out";
      case "JsonGetter" -> "Use @Name";
      case "JsonAnyGetter" -> component.role() == Role.REST ? null : "Use @Rest";
      case "JsonRawValue" -> "Use the type RawJson";
      case "JsonPropertyOrder" -> "Use a SortedMap, or put it on the nested record";
      default -> ignored ? null : advice(annotation);
    };
  }

  private static void refuse(AnnotationValues annotation, @Nullable String advice, Report report) {
    if (advice != null) {
      report.add(Problem.FOREIGN_OUTPUT, annotation.label(), advice);
    }
  }

  /** Returns the annotations of a type and of its interfaces, the nearest first. */
  private static AnnotationSet onType(TypeElement type) {
    return Mirrors.withInterfaces(type).stream()
        .map(AnnotationSet::on)
        .reduce(AnnotationSet.NONE, AnnotationSet::plus);
  }

  private static AnnotationSet onComponent(TypeElement record, String name, AnnotationSet own) {
    return methods(record)
        .filter(method -> JacksonGetters.isGetterOf(name, method))
        .map(AnnotationSet::on)
        .reduce(own, AnnotationSet::plus);
  }

  private static Stream<ExecutableElement> methods(TypeElement type) {
    return Mirrors.withInterfaces(type).stream()
        .flatMap(each -> ElementFilter.methodsIn(each.getEnclosedElements()).stream());
  }

  private static Stream<AnnotationValues> jackson(AnnotationSet annotations) {
    return annotations.list().stream()
        .filter(annotation -> JacksonAnnotations.is(annotation, annotation.simpleName()));
  }
}
