package dev.assay.spi;

import dev.assay.Validator;
import dev.assay.engine.Release;
import dev.assay.rule.BothRules;
import org.jspecify.annotations.Nullable;

/**
 * What generated validators extend. Its small static methods keep a component's code to one line.
 *
 * @param <T> the type that is checked
 */
public abstract class GeneratedValidator<T> extends BaseValidator<T> {
  private static final long serialVersionUID = 1;

  /** The type whose only validator this is, or null. */
  private final @Nullable Class<T> type;

  /** Creates a type's single validator, and registers it for {@link Validator#forType}. */
  @SuppressWarnings("this-escape") // Such a validator has no fields of its own.
  protected GeneratedValidator(Class<T> type, String processorVersion) {
    Release.require(processorVersion);
    this.type = type;
    register(type, this);
  }

  /** Creates the validator of a generic type, or of a transformer's input. */
  protected GeneratedValidator(String processorVersion) {
    Release.require(processorVersion);
    type = null;
  }

  /** Returns the rule that applies some rules in turn. */
  protected static Rule all(Rule first, Rule... others) {
    Rule all = first;
    for (Rule other : others) {
      all = new BothRules(all, other);
    }
    return all;
  }

  /** Demands text, and applies rules to it. */
  protected static void require(@Nullable String value, Rule rules, Collector issues) {
    if (issues.require(value) && value != null) {
      rules.check(value, issues);
    }
  }

  /** Demands a value, and applies rules to it. */
  protected static void require(@Nullable Object value, Rule rules, Collector issues) {
    if (issues.require(value) && value != null) {
      rules.check(value, issues);
    }
  }

  /** Demands a number that is finite and within the limits on digits, and applies rules to it. */
  protected static void requireNumber(@Nullable Number value, Rule rules, Collector issues) {
    if (issues.requireNumber(value) && value != null) {
      rules.check(value, issues);
    }
  }

  /** Demands a finite number, and applies rules to it. */
  protected static void requireNumber(double value, Rule rules, Collector issues) {
    if (issues.requireNumber(value)) {
      rules.check(value, issues);
    }
  }

  /** Makes deserialization return the type's single validator instead of a copy. */
  protected final Object readResolve() {
    return type == null ? this : Validator.forType(type);
  }
}
