package dev.assay.processor.check;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.WireModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** Finds the slots of a declaration, and answers what several rules ask of one. */
final class Slots {
  private Slots() {}

  /** A slot, and the element that its errors stand at. */
  record Placed(Element element, Slot slot) {}

  /** Returns the slots of a declaration, at any depth. */
  static List<Placed> all(Declaration declaration) {
    return below(outermost(declaration), Slot::descendants);
  }

  /** Returns the slots that input is read into, which a transformer's result is not. */
  static List<Placed> read(Declaration declaration) {
    return below(outermost(declaration), Slots::readBelow);
  }

  private static Stream<Slot> readBelow(Slot slot) {
    List<Slot> children =
        slot.form() instanceof Form.Transformed transformed
            ? List.of(transformed.wire())
            : slot.form().children();
    return Stream.concat(Stream.of(slot), children.stream().flatMap(Slots::readBelow));
  }

  private static List<Placed> below(List<Placed> tops, Function<Slot, Stream<Slot>> descend) {
    return tops.stream()
        .flatMap(top -> descend.apply(top.slot()).map(slot -> new Placed(top.element(), slot)))
        .toList();
  }

  private static List<Placed> outermost(Declaration declaration) {
    if (declaration instanceof RecordModel record) {
      return record.components().stream().map(c -> new Placed(c.element(), c.slot())).toList();
    }
    return declaration instanceof WireModel wire
        ? List.of(new Placed(wire.element(), wire.wire()))
        : List.of();
  }

  static boolean isOpaque(Slot slot) {
    return slot.core().form() instanceof Form.Opaque;
  }

  static boolean isScalar(Slot slot, Class<?> type) {
    return slot.form() instanceof Form.Scalar scalar && scalar.type() == type;
  }

  /** Returns whether a slot's constraints give a keyword of JSON Schema. */
  static boolean hasKeyword(Slot slot, String name) {
    return slot.checks().schema().containsKey(name);
  }

  /** Returns the slot that a use of a declaration gives for each of its type variables. */
  static Map<String, Slot> arguments(Declaration declaration, Form.Nested use) {
    Map<String, Slot> arguments = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(declaration.variables().size(), use.arguments().size()); i++) {
      arguments.put(declaration.variables().get(i).name(), use.arguments().get(i));
    }
    return arguments;
  }
}
