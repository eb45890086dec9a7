package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type that gets a parser and a validator. */
public sealed interface Declaration
    permits RecordModel, UnionModel, EnumModel, TransformerInputModel {
  /** Handles every kind of declaration, so that a new kind cannot be forgotten. */
  interface Visitor<R extends @Nullable Object> {
    R record(RecordModel record);

    R union(UnionModel union);

    R enumeration(EnumModel enumeration);

    R transformerInput(TransformerInputModel input);
  }

  <R extends @Nullable Object> R accept(Visitor<R> visitor);

  TypeInfo info();

  GeneratedNames names();

  Traits traits();

  /** The record, interface, enum or transformer; {@link Scope} knows it by this name. */
  default ClassName name() {
    return names().type();
  }

  default Location location() {
    return info().location();
  }

  /** What it reads directly: a record's components, a union's members or a transformer's input. */
  default List<TypeUse> typeUses() {
    return List.of();
  }

  /**
   * The types that are handed this type's own input value, as the component of a branded string or
   * the members of an untagged union are. Empty if it reads the value itself.
   */
  List<TypeUse> delegates();

  /** The predicates on the type itself, which run on the finished value. */
  default List<Refinement> refinements() {
    return List.of();
  }

  /** The predicates and transformers that it names, at any depth. */
  default Stream<UserClass> userClasses() {
    List<UserClass> all = new ArrayList<>(refinements().stream().map(Refinement::rule).toList());
    for (TypeUse use : typeUses().stream().flatMap(TypeUse::descendants).toList()) {
      use.refinements().forEach(refinement -> all.add(refinement.rule()));
      if (use.typeModel() instanceof TypeModel.TransformedType transformed) {
        all.add(transformed.transformer());
      }
    }
    return all.stream();
  }

  /** The classes that its own rules take from the context. */
  default List<ClassName> context() {
    return userClasses().flatMap(user -> user.context().stream()).distinct().toList();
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
