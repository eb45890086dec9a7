package dev.assay.processor.model;

import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A sealed interface.
 *
 * @param discriminator the key of its tag, or null if it is untagged
 * @param members in the order in which they are tried, with nested unions spread out
 */
public record UnionModel(
    TypeElement element,
    GeneratedNames names,
    List<TypeVariableName> variables,
    Traits traits,
    @Nullable String discriminator,
    List<Member> members,
    List<Refinement> refinements)
    implements Declaration {

  /** A member, whose key is its tag and whose slot is always {@link TypeModel.ParseableType}. */
  public record Member(TypeElement element, String key, List<String> aliases, TypeUse typeUse)
      implements Named {}

  @Override
  public List<TypeUse> typeUses() {
    return members.stream().map(Member::typeUse).toList();
  }
}
