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
public record TypeUse(
    TypeModel typeModel,
    TypeName type,
    boolean nullable,
    Traits traits,
    Checks checks,
    List<Refinement> refinements) {

  public static TypeUse plain(TypeModel typeModel, TypeName type) {
    return new TypeUse(typeModel, type, false, Traits.NONE, Checks.NONE, List.of());
  }

  /** Whether null in the input is a value. */
  public boolean takesNull() {
    return nullable
        || typeModel instanceof TypeModel.OptionalType
        || (typeModel instanceof TypeModel.PatchType patched && patched.content().takesNull());
  }

  /** This slot and all below it, short of other declarations. */
  public Stream<TypeUse> descendants() {
    return Stream.concat(
        Stream.of(this), typeModel.children().stream().flatMap(TypeUse::descendants));
  }

  /** Whether its default and examples are written as JSON, and not as bare text. */
  public boolean isWrittenAsJson() {
    TypeModel read = core().typeModel;
    return read instanceof TypeModel.ParseableType nested
        ? !nested.readFromText()
        : !(read instanceof TypeModel.ScalarType || read instanceof TypeModel.EnumType);
  }

  /** The slot that reads the same value for this one, or null if this one does. */
  public @Nullable TypeUse inner() {
    boolean wraps =
        typeModel instanceof TypeModel.OptionalType
            || typeModel instanceof TypeModel.PatchType
            || typeModel instanceof TypeModel.TransformedType;
    return wraps ? typeModel.children().get(0) : null;
  }

  /** What is read, inside any {@code Optional}, {@code Patch} or transformer. */
  public TypeUse core() {
    TypeUse inner = inner();
    return inner == null ? this : inner.core();
  }

  /** The slots from this one to its core, which all read one and the same value. */
  public List<TypeUse> layers() {
    return Stream.iterate(this, Objects::nonNull, TypeUse::inner).toList();
  }

  /** The texts that any of its layers reads as null. */
  public List<String> nullSpellings() {
    return layers().stream().flatMap(layer -> layer.traits.nullIf().stream()).distinct().toList();
  }
}
