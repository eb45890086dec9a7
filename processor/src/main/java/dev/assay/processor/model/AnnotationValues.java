package dev.assay.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An annotation as plain values, unwrapped from any repeatable container or {@code @ConstraintSet}.
 *
 * @param type its qualified name
 * @param values its members with their defaults. An array is a list, an enum constant its name, an
 *     annotation another of these, and a class literal an opaque value that only the reader
 *     interprets
 * @param written the members that the user wrote
 * @param bundle the simple name of the annotation that the user wrote in its place: a
 *     {@code @ConstraintSet}, or another library's annotation. Null if it was written itself
 */
public record AnnotationValues(
    String type, Map<String, Object> values, Set<String> written, @Nullable String bundle) {

  public static final String ASSAY = "dev.assay.annotations.";
  public static final String JAKARTA_CONSTRAINTS = "jakarta.validation.constraints.";

  public boolean is(Class<?> annotation) {
    return type.equals(annotation.getCanonicalName());
  }

  /** Whether it is one of Assay's own annotations. */
  public boolean isAssays() {
    return type.startsWith(ASSAY);
  }

  public boolean isJakartaConstraint() {
    return type.startsWith(JAKARTA_CONSTRAINTS);
  }

  public String simpleName() {
    return type.substring(type.lastIndexOf('.') + 1);
  }

  /** How errors name it: {@code @Size}, or {@code @Size (in @Username)}. */
  public String label() {
    return "@" + simpleName() + (bundle == null ? "" : " (in @" + bundle + ")");
  }

  public <T> T get(String member, Class<T> kind) {
    return kind.cast(Objects.requireNonNull(values.get(member), member));
  }

  public String text(String member) {
    return get(member, String.class);
  }

  public boolean flag(String member) {
    return get(member, Boolean.class);
  }

  public <T> List<T> list(String member, Class<T> kind) {
    List<?> items = get(member, List.class);
    return items.stream().map(kind::cast).toList();
  }
}
