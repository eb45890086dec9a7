package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What generated code must know of the user's types to compile without warnings. */
final class Lints {
  private Lints() {}

  /** Returns the warnings that using a declaration's types and methods would raise. */
  static List<String> of(Declaration declaration) {
    return declaration.info().usesDeprecated() ? List.of("deprecation", "removal") : List.of();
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
