package dev.assay.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.stream.Stream;

/**
 * A place for one value: a component, or a type argument at any depth. What is written before an
 * {@code Optional} or a {@code Patch} has been moved: traits stay, checks are on the content.
 *
 * @param type as declared but without annotations; may be primitive
 * @param nullable whether the value itself may be null
 */
public record Slot(
    Form form,
    TypeName type,
    boolean nullable,
    Traits traits,
    Checks checks,
    List<Refinement> refinements) {

  public static Slot plain(Form form, TypeName type) {
    return new Slot(form, type, false, Traits.NONE, Checks.NONE, List.of());
  }

  /** Whether null in the input is a value. */
  public boolean takesNull() {
    return nullable
        || form instanceof Form.Maybe
        || (form instanceof Form.Patched patched && patched.content().takesNull());
  }

  /** Whether its default and examples are written as JSON, and not as bare text. */
  public boolean isWrittenAsJson() {
    if (form instanceof Form.Nested nested) {
      return !nested.readFromText();
    }
    if (form instanceof Form.Maybe
        || form instanceof Form.Patched
        || form instanceof Form.Transformed) {
      return form.children().get(0).isWrittenAsJson();
    }
    return !(form instanceof Form.Scalar || form instanceof Form.Enumerated);
  }

  /** This slot and all below it, short of other declarations. */
  public Stream<Slot> descendants() {
    return Stream.concat(Stream.of(this), form.children().stream().flatMap(Slot::descendants));
  }
}
