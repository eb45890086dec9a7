package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sealed interface.
 *
 * @param discriminator the key of its tag, or null if it is untagged
 * @param members in the order in which they are tried, with nested unions spread out
 */
public record UnionModel(
    TypeInfo info,
    GeneratedNames names,
    List<TypeVariableName> variables,
    Traits traits,
    @Nullable String discriminator,
    List<Member> members,
    List<Refinement> refinements)
    implements Declaration {

  /** A member. Its key is its tag, and its type is always a {@link TypeModel.ParseableType}. */
  public record Member(Location location, String key, List<String> aliases, TypeUse typeUse)
      implements Named {
    /** Its Java type. */
    public ClassName name() {
      return ((TypeModel.ParseableType) typeUse.typeModel()).name();
    }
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
    return discriminator == null ? typeUses() : List.of();
  }
}
