package dev.assay.processor.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of Eclipse's compiler, which has public fields but no API for them. */
final class EclipseSourceText implements SourceText {
  /**
   * Assumes that any declared constructor replaces the component, since the compiler has not parsed
   * its body yet.
   */
  @Override
  public boolean mayReplace(TypeElement record, String component) {
    return mayDeclareConstructor(record);
  }

  @Override
  public List<TypeElement> inWrittenOrder(TypeElement sealed, List<TypeElement> members) {
    if (ofDeclaration(sealed, "permittedTypes") instanceof Object[] clause && clause.length > 0) {
      return members;
    }
    Map<TypeElement, Integer> positions = new HashMap<>();
    for (TypeElement member : members) {
      if (!(ofDeclaration(member, "sourceStart") instanceof Integer position)) {
        return members;
      }
      positions.put(member, position);
    }
    return members.stream()
        .sorted(Comparator.comparing(m -> positions.getOrDefault(m, 0)))
        .toList();
  }

  /**
   * Returns false if a record's source has no constructor. The compiler's API cannot tell, because
   * it reports every constructor as explicit.
   */
  static boolean mayDeclareConstructor(TypeElement record) {
    if (!(ofDeclaration(record, "sourceStart") instanceof Integer namePosition)) {
      return true;
    }
    try {
      for (Object method :
          ofDeclaration(record, "methods") instanceof Object[] all ? all : new Object[0]) {
        // The compiler gives the constructor that it adds the position of the record's name.
        if ((Boolean) method.getClass().getMethod("isConstructor").invoke(method)
            && method.getClass().getField("sourceStart").getInt(method) != namePosition) {
          return true;
        }
      }
      return false;
    } catch (ReflectiveOperationException changed) {
      return true;
    }
  }

  /** Returns null for a compiled type, and under any other compiler. */
  private static @Nullable Object ofDeclaration(TypeElement type, String field) {
    Object reached = type;
    try {
      for (String step : List.of("_binding", "scope", "referenceContext", field)) {
        reached = reached == null ? null : reached.getClass().getField(step).get(reached);
      }
      return reached;
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }
}
