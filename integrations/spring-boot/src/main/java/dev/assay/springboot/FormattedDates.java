package dev.assay.springboot;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.lang.reflect.Field;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Honours the pattern of a {@code @DateTimeFormat} in a query or a form. The parser cannot, because
 * it reads JSON too, where Jackson ignores that annotation.
 */
final class FormattedDates {
  private static final ConversionService SPRING = new DefaultFormattingConversionService();

  private FormattedDates() {}

  /** Rewrites each date that fits its component's pattern in the ISO form, and leaves any other. */
  static void toIso(Map<String, List<String>> fields, ResolvableType type) {
    Descriptor root = Descriptors.of(type);
    fields.replaceAll(
        (key, texts) -> {
          Field field = fieldOf(key, root);
          return field == null || !field.isAnnotationPresent(DateTimeFormat.class)
              ? texts
              : texts.stream().map(text -> toIso(text, field)).toList();
        });
  }

  private static String toIso(String text, Field field) {
    ResolvableType type = ResolvableType.forField(field);
    while (type.hasGenerics() || type.isArray()) {
      type = type.getNested(2);
    }
    if (!Temporal.class.isAssignableFrom(type.toClass())
        || field.getAnnotation(DateTimeFormat.class).pattern().isEmpty()) {
      return text;
    }
    try {
      Object date =
          SPRING.convert(
              text,
              TypeDescriptor.valueOf(String.class),
              new TypeDescriptor(type, null, field.getAnnotations()));
      return date == null ? text : date.toString();
    } catch (ConversionException otherForm) {
      return text;
    }
  }

  /** Follows a key such as {@code stays[0].from} to the field of its component. */
  private static @Nullable Field fieldOf(String key, Descriptor root) {
    Descriptor record = root;
    Field field = null;
    for (String name : StringUtils.tokenizeToStringArray(key, ".[]")) {
      Member member =
          record.members().stream()
              .filter(each -> each.isKeyed() && each.keys().contains(name))
              .findFirst()
              .orElse(null);
      if (member != null && record.declaredType() != null) {
        field = ReflectionUtils.findField(record.declaredType(), member.name());
        record = Descriptors.innermost(member.value());
      }
    }
    return field;
  }
}
