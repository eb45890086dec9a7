package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.RawJson;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.InputKind;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that the key of each map can be read from one string. */
final class MapKeyRules {
  private MapKeyRules() {}

  static void keysAreText(Declaration declaration, Context context) {
    for (TypeUses.Placed placed : TypeUses.read(declaration)) {
      for (TypeUse key : keysIn(placed.typeUse(), context.scope(), new HashMap<>())) {
        if (key.takesNull()) {
          context.at(placed.location()).add(Problem.MAP_KEY_NULL);
        } else if (key.holdsIssues() || !isOneString(key.core(), context)) {
          context.at(placed.location()).add(Problem.MAP_KEY, Phrases.typeName(key.core().type()));
        }
      }
    }
  }

  /** Returns a map's key, or those type arguments of a generic type that it uses as keys. */
  private static List<TypeUse> keysIn(
      TypeUse typeUse, Scope scope, Map<ClassName, Set<String>> known) {
    if (typeUse.typeModel() instanceof TypeModel.MapType map) {
      return List.of(map.key());
    }
    List<TypeUse> keys = new ArrayList<>();
    if (typeUse.typeModel() instanceof TypeModel.ParseableType nested
        && !nested.arguments().isEmpty()) {
      scope
          .declaration(nested.name())
          .ifPresent(
              generic -> {
                Map<String, TypeUse> arguments = TypeUses.arguments(generic, nested);
                arguments.keySet().retainAll(keyVariables(generic, scope, known));
                keys.addAll(arguments.values());
              });
    }
    return keys;
  }

  private static Set<String> keyVariables(
      Declaration generic, Scope scope, Map<ClassName, Set<String>> known) {
    Set<String> variables = new HashSet<>();
    Set<String> earlier = known.putIfAbsent(generic.name(), variables);
    if (earlier != null) {
      return earlier;
    }
    List<TypeUse> typeUses =
        generic instanceof UnionModel union
            ? union.typeUses()
            : TypeUses.read(generic).stream().map(TypeUses.Placed::typeUse).toList();
    for (TypeUse typeUse : typeUses) {
      for (TypeUse key : keysIn(typeUse, scope, known)) {
        if (key.typeModel() instanceof TypeModel.VariableType variable) {
          variables.add(variable.name());
        }
      }
    }
    return variables;
  }

  private static boolean isOneString(TypeUse typeUse, Context context) {
    if (typeUse.inputKind() == InputKind.UNKNOWN
        || (typeUse.typeModel() instanceof TypeModel.ParseableType nested
            && context.hasErrorAt(context.scope().locationOf(nested.name())))) {
      return true;
    }
    return !typeUse.isWrittenAsJson()
        && !TypeUses.isScalar(typeUse, Object.class)
        && !TypeUses.isScalar(typeUse, RawJson.class)
        && !TypeUses.isScalar(typeUse, byte[].class);
  }
}
