package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.assay.annotations.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sealed interface.
 *
 * @param members in the order in which they are tried, with nested unions spread out
 */
public record UnionModel(
    TypeInfo info,
    GeneratedNames names,
    List<TypeVariableName> variables,
    Traits traits,
    Tagging tagging,
    List<Member> members,
    List<Refinement> refinements)
    implements Declaration {

  /**
   * A member. Its key is its tag, and its type is always a {@link TypeModel.ParseableType}.
   *
   * @param shape what it is read from; {@code OBJECT} for a nested union
   * @param empty whether it is an object without components, and so needs no content
   */
  public record Member(
      Location location,
      String key,
      List<String> aliases,
      TypeUse typeUse,
      Shape shape,
      boolean empty,
      boolean fallback)
      implements Named {
    /** Its Java type. */
    public ClassName name() {
      return ((TypeModel.ParseableType) typeUse.typeModel()).name();
    }
  }

  public boolean isTagged() {
    return tagging.style() != Tagging.Style.UNTAGGED;
  }

  /** The key of its tag, or null if the union is untagged or wrapped. */
  public @Nullable String discriminator() {
    return tagging.key().isEmpty() ? null : tagging.key();
  }

  /** The members that have a tag of their own, which a fallback has not. */
  public List<Member> knownMembers() {
    return members.stream().filter(member -> !member.fallback()).toList();
  }

  /** The member that stands for unknown tags. */
  public Optional<Member> fallback() {
    return members.stream().filter(Member::fallback).findFirst();
  }

  /** The index among the known members of the one that a missing tag means, or -1. */
  public int defaultIndex() {
    List<Member> known = knownMembers();
    return IntStream.range(0, known.size())
        .filter(i -> known.get(i).key().equals(tagging.defaultTag()))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public List<TypeUse> typeUses() {
    return members.stream().map(Member::typeUse).toList();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.union(this);
  }

  @Override
  public List<TypeUse> delegates() {
    return isTagged() ? fallback().map(Member::typeUse).stream().toList() : typeUses();
  }
}
