package dev.assay.processor.lower;

import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;

/**
 * How null is recognised in the input.
 *
 * @param variable the type variable whose parser decides, or empty
 */
public record NullTest(Kind kind, String variable) {
  /** What counts as null. */
  public enum Kind {
    /** Null alone: blank text is a value of the type. */
    NULL,
    /** Under coercion, blank text too. */
    NULL_OR_BLANK,
    /** The parser of the type argument decides. */
    BY_ARGUMENT
  }

  /** Returns the test for a value, which depends on what is read inside any wrappers. */
  public static NullTest of(TypeUse use) {
    TypeModel read = use.core().typeModel();
    if (read instanceof TypeModel.VariableType variable) {
      return new NullTest(Kind.BY_ARGUMENT, variable.name());
    }
    boolean keepsBlanks =
        read instanceof TypeModel.ScalarType scalar
            && (scalar.type() == String.class || scalar.type() == Object.class);
    return new NullTest(keepsBlanks ? Kind.NULL : Kind.NULL_OR_BLANK, "");
  }
}
