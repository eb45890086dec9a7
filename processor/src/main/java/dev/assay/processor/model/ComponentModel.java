package dev.assay.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record.
 *
 * @param location its field, because javac 17 knows no line for a component
 * @param name its name in Java
 * @param key its name in the input; for a flattened one, the prefix
 * @param required whether it is {@code @Required}
 * @param deprecated whether giving it is worth a warning
 */
public record ComponentModel(
    Location location,
    String name,
    Role role,
    String key,
    List<String> aliases,
    TypeUse typeUse,
    boolean required,
    @Nullable DefaultValue defaultValue,
    boolean deprecated)
    implements Named {

  /** How a component takes part in the input. */
  public enum Role {
    KEYED,
    FLATTENED,
    REST,
    /** Never read: it gets its default, or else null, zero or an empty value. */
    IGNORED
  }

  public ComponentModel withTypeUse(TypeUse other) {
    return new ComponentModel(
        location, name, role, key, aliases, other, required, defaultValue, deprecated);
  }

  public boolean hasDefault() {
    return defaultValue != null;
  }

  public boolean hasImpliedDefault() {
    return defaultValue != null && defaultValue.implied();
  }

  /** Whether its default may break a constraint. The build has ruled that out for a written one. */
  public boolean defaultMayFail() {
    return hasImpliedDefault() && !typeUse.checks().rules().isEmpty();
  }

  /** Its default as written, or null if it has none or computes it. */
  public @Nullable String defaultText() {
    return defaultValue == null ? null : defaultValue.text();
  }

  /** Whether the input may leave out its key. */
  public boolean mayBeAbsent() {
    return (hasDefault() && !(required && hasImpliedDefault()))
        || (typeUse.holdsIssues() && !required)
        || typeUse.isPatch()
        || (typeUse.takesNull() && !required);
  }
}
