package dev.assay.processor.check;

import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** The key of a map is read from one string. */
final class MapKeyRules {
  private MapKeyRules() {}

  static void keysAreText(Declaration declaration, Context context) {
    for (Slots.Placed placed : Slots.read(declaration)) {
      for (Slot key : keysIn(placed.slot(), context.scope(), new HashMap<>())) {
        if (key.takesNull()) {
          context.at(placed.element()).add(Problem.MAP_KEY_NULL);
        } else if (!isOneString(key.core(), context)) {
          context.at(placed.element()).add(Problem.MAP_KEY, Phrases.typeName(key.core().type()));
        }
      }
    }
  }

  /** Returns a map's key, or those type arguments of a generic type that it uses as keys. */
  private static List<Slot> keysIn(Slot slot, Scope scope, Map<TypeElement, Set<String>> known) {
    if (slot.form() instanceof Form.Mapping map) {
      return List.of(map.key());
    }
    List<Slot> keys = new ArrayList<>();
    if (slot.form() instanceof Form.Nested nested && !nested.arguments().isEmpty()) {
      scope
          .declaration(nested.element())
          .ifPresent(
              generic -> {
                Map<String, Slot> arguments = Slots.arguments(generic, nested);
                arguments.keySet().retainAll(keyVariables(generic, scope, known));
                keys.addAll(arguments.values());
              });
    }
    return keys;
  }

  private static Set<String> keyVariables(
      Declaration generic, Scope scope, Map<TypeElement, Set<String>> known) {
    Set<String> variables = new HashSet<>();
    Set<String> earlier = known.putIfAbsent(generic.element(), variables);
    if (earlier != null) {
      return earlier;
    }
    List<Slot> slots =
        generic instanceof UnionModel union
            ? union.slots()
            : Slots.read(generic).stream().map(Slots.Placed::slot).toList();
    for (Slot slot : slots) {
      for (Slot key : keysIn(slot, scope, known)) {
        if (key.form() instanceof Form.Variable variable) {
          variables.add(variable.name());
        }
      }
    }
    return variables;
  }

  private static boolean isOneString(Slot slot, Context context) {
    Form form = slot.form();
    if (form instanceof Form.Variable
        || form instanceof Form.Opaque
        || (form instanceof Form.Nested nested && context.hasErrorAt(nested.element()))) {
      return true;
    }
    return !slot.isWrittenAsJson()
        && !Slots.isScalar(slot, Object.class)
        && !Slots.isScalar(slot, byte[].class);
  }
}
