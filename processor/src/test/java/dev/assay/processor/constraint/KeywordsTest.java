package dev.assay.processor.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.TypeName;
import dev.assay.annotations.Contains;
import dev.assay.annotations.Max;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.Size;
import dev.assay.annotations.ToUpperCase;
import dev.assay.annotations.Trim;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.TypeModel;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A schema sees the input, and rules see the value that is made of it. */
class KeywordsTest {
  private static final AnnotationValues SIZE = annotation(Size.class, Map.of("min", 2, "max", 4));

  @Test
  void normalisersTakeAwayWhatTheyMakeUntrue() {
    assertThat(schema(String.class, SIZE)).isEqualTo(Map.of("minLength", 2L, "maxLength", 4L));
    assertThat(schema(String.class, SIZE, annotation(Trim.class, Map.of())))
        .isEqualTo(Map.of("minLength", 2L));
    assertThat(schema(String.class, SIZE, annotation(ToUpperCase.class, Map.of()))).isEmpty();
  }

  @Test
  void bytesAreCountedAsBase64() {
    assertThat(schema(byte[].class, SIZE)).isEqualTo(Map.of("minLength", 4L, "maxLength", 8L));
  }

  @Test
  void inputMayRoundIntoRange() {
    AnnotationValues max = annotation(Max.class, Map.of("value", 1.0));
    assertThat(schema(Integer.class, max)).isEqualTo(Map.of("maximum", BigDecimal.ONE));
    assertThat(schema(Float.class, max))
        .isEqualTo(Map.of("exclusiveMaximum", new BigDecimal("1.0000001")));
    assertThat(schema(Float.class, annotation(MultipleOf.class, Map.of("value", 0.1)))).isEmpty();
    assertThat(schema(Double.class, annotation(MultipleOf.class, Map.of("value", 0.1))))
        .containsOnlyKeys("multipleOf");
  }

  @Test
  void aRepeatedKeywordIsKeptUnderAllOf() {
    assertThat(
            schema(
                String.class,
                annotation(Contains.class, Map.of("value", "a.")),
                annotation(Contains.class, Map.of("value", "$"))))
        .containsEntry("pattern", "^[\\s\\S]*a\\.[\\s\\S]*$")
        .containsEntry("allOf", List.of(Map.of("pattern", "^[\\s\\S]*\\$[\\s\\S]*$")));
  }

  private static Map<String, Object> schema(Class<?> type, AnnotationValues... annotations) {
    return new Constraints()
        .resolve(
            List.of(annotations),
            new TypeModel.ScalarType(type),
            TypeName.get(type),
            new Report(null))
        .schema();
  }

  private static AnnotationValues annotation(Class<?> annotation, Map<String, Object> written) {
    Map<String, Object> values = new HashMap<>(written);
    for (Method member : annotation.getDeclaredMethods()) {
      values.putIfAbsent(member.getName(), member.getDefaultValue());
    }
    return new AnnotationValues(annotation.getName(), values, written.keySet(), null);
  }
}
