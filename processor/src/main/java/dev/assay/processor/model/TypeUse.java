package dev.assay.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type with its annotations, as written for a component or a type argument. Of the annotations
 * before an {@code Optional} or a {@code Patch}, the traits stay there and the checks move to its
 * content.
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

  /** Whether the input may be null. */
  public boolean takesNull() {
    return nullable
        || typeModel instanceof TypeModel.OptionalType
        || (typeModel instanceof TypeModel.PatchType patched && patched.content().takesNull());
  }

  /** This type and all inside it, without entering other declarations. */
  public Stream<TypeUse> descendants() {
    return addDescendants(new ArrayList<>()).stream();
  }

  private List<TypeUse> addDescendants(List<TypeUse> found) {
    found.add(this);
    for (TypeUse child : typeModel.children()) {
      child.addDescendants(found);
    }
    return found;
  }

  /** Whether its default and examples are written as JSON, and not as bare text. */
  public boolean isWrittenAsJson() {
    return inputKind() != InputKind.SINGLE_VALUE;
  }

  /** Whether one default or example is JSON. A list that may be bare text is JSON in brackets. */
  public boolean isJson(String text) {
    boolean mayBeBare =
        core().typeModel instanceof TypeModel.SequenceType list
            && list.mayBeBare()
            && !list.item().isWrittenAsJson();
    return mayBeBare ? text.stripLeading().startsWith("[") : isWrittenAsJson();
  }

  /** Whether it is a {@code Result}, which keeps its issues instead of failing its owner. */
  public boolean holdsIssues() {
    return typeModel instanceof TypeModel.ResultType;
  }

  /** Returns this with the coercion, secrecy and message of other traits too. */
  public TypeUse within(Traits more) {
    return withTraits(traits.within(more));
  }

  public TypeUse withTraits(Traits other) {
    return new TypeUse(typeModel, type, nullable, other, checks, refinements);
  }

  /** Returns this with another reader and writer than its type's own. */
  public TypeUse withNotation(Notation notation) {
    Checks read =
        new Checks(
            notation,
            checks.offer(),
            checks.normalisers(),
            checks.rules(),
            checks.minSize(),
            checks.maxSize());
    return new TypeUse(typeModel, type, nullable, traits, read, refinements);
  }

  public InputKind inputKind() {
    return InputKind.of(typeModel);
  }

  public boolean isPatch() {
    return typeModel instanceof TypeModel.PatchType;
  }

  /**
   * The content of an {@code Optional}, {@code Patch} or {@code Result}, or a transformer's input.
   */
  public @Nullable TypeUse inner() {
    return typeModel instanceof TypeModel.Wrapper wrapper ? wrapper.content() : null;
  }

  /** What is read, inside any {@code Optional}, {@code Patch} or transformer. */
  public TypeUse core() {
    TypeUse inner = inner();
    return inner == null ? this : inner.core();
  }

  /** This type and each {@link #inner} one down to the core. They all read the same input value. */
  public List<TypeUse> layers() {
    List<TypeUse> layers = new ArrayList<>();
    for (TypeUse layer = this; layer != null; layer = layer.inner()) {
      layers.add(layer);
    }
    return layers;
  }

  /** The texts that any of its layers reads as null. */
  public List<String> nullSpellings() {
    return layers().stream().flatMap(layer -> layer.traits.nullIf().stream()).distinct().toList();
  }
}
