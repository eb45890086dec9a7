package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.UnionModel;
import dev.assay.processor.model.WireModel;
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
    slots(declaration)
        .forEach(
            slot -> {
              if (slot.form() instanceof Form.Nested nested) {
                used.add(nested.element());
              } else if (slot.form() instanceof Form.Enumerated named) {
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
    Stream.concat(Stream.of(declaration.type()), slots(declaration).map(Slot::type))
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

  private static Stream<Slot> slots(Declaration declaration) {
    Stream<Slot> top = Stream.empty();
    if (declaration instanceof RecordModel record) {
      top = record.components().stream().map(ComponentModel::slot);
    } else if (declaration instanceof UnionModel union) {
      top = union.members().stream().map(UnionModel.Member::slot);
    } else if (declaration instanceof WireModel wire) {
      top = Stream.of(wire.wire());
    }
    return top.flatMap(Slot::descendants);
  }
}
