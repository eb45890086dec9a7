package dev.assay.springboot;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Set;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;

/** The part of a request that an argument comes from. */
enum ArgumentSource {
  BODY,
  PART,
  /** A path variable, a parameter, a header or a cookie. */
  NAMED,
  /** The query or the form as a whole. */
  FORM,
  ELSEWHERE;

  static ArgumentSource of(Argument argument) {
    Class<? extends Annotation> source =
        argument.source().map(MergedAnnotation::getType).orElse(null);
    if (argument.isEntity() || source == RequestBody.class) {
      return BODY;
    }
    if (source != null) {
      return source == RequestPart.class ? PART : NAMED;
    }
    ModelAttribute attribute = argument.parameter().getParameterAnnotation(ModelAttribute.class);
    boolean fromRequest =
        attribute != null
            ? attribute.binding()
            : Arrays.stream(argument.parameter().getParameterAnnotations())
                .allMatch(ArgumentSource::namesNoSource);
    if (!fromRequest) {
      return ELSEWHERE;
    }
    return Parseables.isSingleValue(argument.type().toClass()) ? NAMED : FORM;
  }

  /** Any other annotation, such as {@code @AuthenticationPrincipal}, may have its own resolver. */
  private static boolean namesNoSource(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    return type.getName().startsWith("io.swagger.")
        || Set.of("ParameterObject", "Valid", "Validated", "Nullable", "NotNull")
            .contains(type.getSimpleName());
  }
}
