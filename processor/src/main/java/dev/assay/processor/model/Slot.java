package dev.assay.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** This slot and all below it, short of other declarations. */
  public Stream<Slot> descendants() {
    return Stream.concat(Stream.of(this), form.children().stream().flatMap(Slot::descendants));
  }

  /** Whether its default and examples are written as JSON, and not as bare text. */
  public boolean isWrittenAsJson() {
    Form read = core().form;
    return read instanceof Form.Nested nested
        ? !nested.readFromText()
        : !(read instanceof Form.Scalar || read instanceof Form.Enumerated);
  }

  /** The slot that reads the same value for this one, or null if this one does. */
  public @Nullable Slot inner() {
    boolean wraps =
        form instanceof Form.Maybe
            || form instanceof Form.Patched
            || form instanceof Form.Transformed;
    return wraps ? form.children().get(0) : null;
  }

  /** What is read, inside any {@code Optional}, {@code Patch} or transformer. */
  public Slot core() {
    Slot inner = inner();
    return inner == null ? this : inner.core();
  }

  /** The slots from this one to its core, which all read one and the same value. */
  public List<Slot> layers() {
    return Stream.iterate(this, Objects::nonNull, Slot::inner).toList();
  }

  /** The texts that any of its layers reads as null. */
  public List<String> nullSpellings() {
    return layers().stream().flatMap(layer -> layer.traits.nullIf().stream()).distinct().toList();
  }
}
