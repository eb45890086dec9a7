package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** What generated code must know of the user's types to compile without warnings. */
final class Lints {
  private Lints() {}

  /** Returns the warnings that using a declaration's types and methods would raise. */
  static List<String> of(Declaration declaration) {
    List<Element> used = new ArrayList<>(declaration.element().getEnclosedElements());
    used.add(declaration.element());
    typeUses(declaration)
        .forEach(
            typeUse -> {
              if (typeUse.typeModel() instanceof TypeModel.ParseableType nested) {
                used.add(nested.element());
              } else if (typeUse.typeModel() instanceof TypeModel.EnumType named) {
                used.add(named.model().element());
                used.addAll(named.model().element().getEnclosedElements());
              }
            });
    // A declaration that hides such warnings itself uses something that is out of sight here.
    boolean deprecated =
        used.stream().flatMap(Lints::withEnclosing).anyMatch(Lints::isOrUsesDeprecated);
    return deprecated ? List.of("deprecation", "removal") : List.of();
  }

  private static boolean isOrUsesDeprecated(Element element) {
    SuppressWarnings hidden = element.getAnnotation(SuppressWarnings.class);
    return element.getAnnotation(Deprecated.class) != null
        || (hidden != null
            && !Collections.disjoint(List.of(hidden.value()), List.of("deprecation", "removal")));
  }

  private static Stream<Element> withEnclosing(Element element) {
    return Stream.iterate(
        element, e -> e != null && !(e instanceof PackageElement), Element::getEnclosingElement);
  }

  static boolean isPublic(TypeElement type) {
    return withEnclosing(type)
        .allMatch(element -> element.getModifiers().contains(Modifier.PUBLIC));
  }

  /**
   * Returns the names that a variable would hide: those of the types in use, and their packages'.
   */
  static Set<String> simpleNames(Declaration declaration) {
    Set<String> names = new HashSet<>(Set.of("java", "dev"));
    Stream.concat(Stream.of(declaration.type()), typeUses(declaration).map(TypeUse::type))
        .flatMap(Code::parts)
        .forEach(
            type -> {
              if (type instanceof ClassName name) {
                names.addAll(name.simpleNames());
                names.add(name.canonicalName().replaceFirst("\\..*", ""));
              }
            });
    return names;
  }

  private static Stream<TypeUse> typeUses(Declaration declaration) {
    Stream<TypeUse> top = Stream.empty();
    if (declaration instanceof RecordModel record) {
      top = record.components().stream().map(ComponentModel::typeUse);
    } else if (declaration instanceof UnionModel union) {
      top = union.members().stream().map(UnionModel.Member::typeUse);
    } else if (declaration instanceof TransformerInputModel input) {
      top = Stream.of(input.input());
    }
    return top.flatMap(TypeUse::descendants);
  }
}
