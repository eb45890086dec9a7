package dev.assay.processor.constraint;

import com.palantir.javapoet.TypeName;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Note;
import java.util.List;

/** Turns the annotations of one slot into checks. */
public final class Constraints {
  private Constraints() {}

  /** Returns whether an annotation is a constraint, a normaliser or a way to read a scalar. */
  public static boolean knows(String annotation) {
    return false;
  }

  /**
   * Reports what does not apply or cannot hold, and returns the rest.
   *
   * @param notes annotations that this class {@link #knows}
   * @param form never {@code Maybe}, {@code Patched} or {@code Transformed}
   * @param type the declared type, for errors
   */
  public static Checks resolve(List<Note> notes, Form form, TypeName type, Report report) {
    return Checks.NONE;
  }
}
