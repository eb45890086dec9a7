package dev.assay.processor.read;

import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.Construction;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;

/** Decides which of a record's Jakarta constraints are checked after its constructor. */
final class Constructions {
  private Constructions() {}

  /**
   * Returns how the record is built. Constraints wait for a constructor that may assign their
   * component. They also wait where the record has custom constraints, so that one failure hides no
   * other, unless the constructor would then see a value that they refuse.
   *
   * @param candidates how to read each component without its constraints, if those can wait
   * @param onRecord the constraints on the class and its getters
   * @param hasCustom whether there are such constraints, or custom ones on components
   */
  static Construction read(
      ReadContext context,
      Map<String, Supplier<TypeUse>> candidates,
      List<CheckModel> onRecord,
      boolean hasCustom) {
    TypeElement record = context.owner();
    String factory = JacksonValues.factory(record);
    SourceText source = context.reader().text;
    Map<String, TypeUse> unchecked = new HashMap<>();
    Set<String> replaced = new HashSet<>();
    Set<String> used = new HashSet<>();
    if (!candidates.isEmpty()) {
      for (RecordComponentElement component : record.getRecordComponents()) {
        String name = component.getSimpleName().toString();
        Supplier<TypeUse> candidate = candidates.get(name);
        if (factory != null || source.mayUse(record, name)) {
          used.add(name);
        }
        if (candidate != null && (factory != null || source.mayReplace(record, name))) {
          replaced.add(name);
          unchecked.put(name, candidate.get());
        } else if (candidate != null && hasCustom && !used.contains(name)) {
          TypeUse use = candidate.get();
          if (use.descendants().noneMatch(Constructions::runsUserCode)) {
            unchecked.put(name, use);
          }
        }
      }
    }
    return new Construction(
        factory != null || JavaFacts.constructorMayThrow(record, context.reader()),
        factory,
        unchecked,
        replaced,
        used,
        unchecked.isEmpty() ? List.of() : onRecord);
  }

  /** A nested record or a transformer has been checked as it was read, and is not checked twice. */
  private static boolean runsUserCode(TypeUse use) {
    return use.typeModel() instanceof TypeModel.ParseableType
        || use.typeModel() instanceof TypeModel.TransformedType;
  }
}
