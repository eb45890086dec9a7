package dev.assay.processor.read;

import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What Spring's {@code @BindParam} and swagger's {@code @Schema} say. */
final class SpringAnnotations {
  private static final String BIND_PARAM = "org.springframework.web.bind.annotation.BindParam";
  private static final String SCHEMA = "io.swagger.v3.oas.annotations.media.Schema";

  /** The annotations of those libraries that Assay reads. It ignores all the others. */
  static final Set<String> READ = Set.of(BIND_PARAM, SCHEMA);

  private SpringAnnotations() {}

  static Optional<String> parameterName(AnnotationSet annotations) {
    return find(annotations, BIND_PARAM)
        .map(annotation -> annotation.text("value"))
        .filter(name -> !name.isEmpty());
  }

  static Optional<String> description(AnnotationSet annotations) {
    return find(annotations, SCHEMA)
        .map(schema -> schema.text("description"))
        .filter(text -> !text.isEmpty());
  }

  /**
   * Returns keywords for the schema. Unlike an {@code @Example}, swagger's example is not checked.
   */
  static Map<String, Object> keywords(AnnotationSet annotations, TypeUse use) {
    Map<String, Object> keywords = new LinkedHashMap<>();
    find(annotations, SCHEMA)
        .ifPresent(
            schema -> {
              if (!schema.text("example").isEmpty() && !use.traits().secret()) {
                keywords.put("example", example(schema.text("example"), use.core().typeModel()));
              }
              if (schema.flag("deprecated")) {
                keywords.put("deprecated", true);
              }
              if (schema.flag("hidden")) {
                keywords.put("x-hidden", true);
              }
            });
    return keywords;
  }

  private static Object example(String text, TypeModel type) {
    Class<?> scalar = type instanceof TypeModel.ScalarType known ? known.type() : String.class;
    if (Number.class.isAssignableFrom(scalar) && text.matches("-?[0-9]{1,15}(\\.[0-9]{1,15})?")) {
      return text.contains(".") ? (Object) Double.valueOf(text) : (Object) Long.valueOf(text);
    }
    return scalar == Boolean.class && text.matches("true|false") ? Boolean.valueOf(text) : text;
  }

  private static Optional<AnnotationValues> find(AnnotationSet annotations, String type) {
    return annotations.list().stream()
        .filter(annotation -> annotation.type().equals(type))
        .findFirst();
  }
}
