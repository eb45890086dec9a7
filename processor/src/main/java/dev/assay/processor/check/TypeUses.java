package dev.assay.processor.check;

import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Location;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Introspection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lists the types that a declaration uses, for the rules that look at each of them. */
final class TypeUses {
  private TypeUses() {}

  /** A type, and the location at which its errors are reported. */
  record Placed(Location location, TypeUse typeUse) {}

  /** Returns the types in a declaration, at any depth. */
  static List<Placed> all(Declaration declaration) {
    return below(outermost(declaration), TypeUse::descendants);
  }

  /**
   * Like {@link #all}, but without the results of transformers, which are never read from input.
   */
  static List<Placed> read(Declaration declaration) {
    return below(outermost(declaration), TypeUses::readBelow);
  }

  private static Stream<TypeUse> readBelow(TypeUse typeUse) {
    List<TypeUse> children =
        typeUse.typeModel() instanceof TypeModel.TransformedType transformed
            ? List.of(transformed.input())
            : typeUse.typeModel().children();
    return Stream.concat(Stream.of(typeUse), children.stream().flatMap(TypeUses::readBelow));
  }

  private static List<Placed> below(List<Placed> tops, Function<TypeUse, Stream<TypeUse>> descend) {
    return tops.stream()
        .flatMap(
            top -> descend.apply(top.typeUse()).map(typeUse -> new Placed(top.location(), typeUse)))
        .toList();
  }

  private static List<Placed> outermost(Declaration declaration) {
    return declaration.accept(
        new Declaration.Visitor<List<Placed>>() {
          @Override
          public List<Placed> record(RecordModel record) {
            return record.components().stream()
                .map(c -> new Placed(c.location(), c.typeUse()))
                .toList();
          }

          /** Each member is checked as a declaration of its own. */
          @Override
          public List<Placed> union(UnionModel union) {
            return List.of();
          }

          @Override
          public List<Placed> enumeration(EnumModel enumeration) {
            return List.of();
          }

          @Override
          public List<Placed> transformerInput(TransformerInputModel input) {
            return List.of(new Placed(input.location(), input.input()));
          }
        });
  }

  static boolean isOpaque(TypeUse typeUse) {
    return typeUse.core().typeModel() instanceof TypeModel.OpaqueType;
  }

  static boolean isScalar(TypeUse typeUse, Class<?> type) {
    return typeUse.typeModel() instanceof TypeModel.ScalarType scalar && scalar.type() == type;
  }

  /** Returns whether the constraints on text give a keyword of JSON Schema. */
  static boolean hasKeyword(TypeUse typeUse, String name) {
    Checks checks = typeUse.checks();
    if (!isScalar(typeUse, String.class) || checks.changesStrictInput()) {
      return false;
    }
    Descriptor text = Descriptor.of(String.class);
    for (Checks.Normalisation step : checks.normalisers()) {
      text = text.with(step.normaliser());
    }
    for (Checks.Check rule : checks.rules()) {
      text = text.checkedBy(rule.call().invoke());
    }
    return Introspection.jsonSchema(text).containsKey(name);
  }

  /** Returns the type argument for each of a declaration's type variables. */
  static Map<String, TypeUse> arguments(Declaration declaration, TypeModel.ParseableType use) {
    Map<String, TypeUse> arguments = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(declaration.variables().size(), use.arguments().size()); i++) {
      arguments.put(declaration.variables().get(i).name(), use.arguments().get(i));
    }
    return arguments;
  }
}
