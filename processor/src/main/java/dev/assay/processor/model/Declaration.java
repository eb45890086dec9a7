package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** A type that gets a parser and a validator. */
public sealed interface Declaration
    permits RecordModel, UnionModel, EnumModel, TransformerInputModel {
  TypeElement element();

  GeneratedNames names();

  Traits traits();

  /** What it reads directly: a record's components, a union's members or a transformer's input. */
  default List<TypeUse> typeUses() {
    return List.of();
  }

  /** The predicates on the type itself, which run on the finished value. */
  default List<Refinement> refinements() {
    return List.of();
  }

  /** The type's own type variables. */
  default List<TypeVariableName> variables() {
    return List.of();
  }

  /** The type of the values that its parser gives. */
  default TypeName type() {
    ClassName raw = names().type();
    return variables().isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, variables().toArray(new TypeName[0]));
  }
}
