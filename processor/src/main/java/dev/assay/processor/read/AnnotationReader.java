package dev.assay.processor.read;

import dev.assay.annotations.ConstraintSet;
import dev.assay.processor.model.AnnotationValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Turns annotation mirrors into plain values, and expands repeatable containers and constraint
 * sets.
 */
final class AnnotationReader {
  /** The type name that marks an annotation which the compiler could not resolve. */
  private static final String UNRESOLVED = "<unresolved>";

  /** Stands for a value that the compiler could not resolve. */
  private static final Object BROKEN = new Object();

  private AnnotationReader() {}

  static List<AnnotationValues> read(AnnotatedConstruct place) {
    List<AnnotationValues> found = new ArrayList<>();
    for (AnnotationMirror mirror : place.getAnnotationMirrors()) {
      collect(mirror, null, new HashSet<>(), found);
    }
    return found;
  }

  /**
   * For the constraint sets written directly on {@code set}, returns the attributes that are left
   * at their defaults.
   */
  static Set<String> defaultedInInnerSets(TypeElement set) {
    Set<String> names = new HashSet<>();
    for (AnnotationMirror mirror : set.getAnnotationMirrors()) {
      TypeElement type = Mirrors.element(mirror.getAnnotationType());
      if (type != null && isBundle(type)) {
        AnnotationValues inner = annotation(mirror, type, null);
        inner.values().keySet().stream()
            .filter(name -> !inner.written().contains(name))
            .forEach(names::add);
      }
    }
    return names;
  }

  static boolean isUnresolved(AnnotationValues annotation) {
    return annotation.type().equals(UNRESOLVED);
  }

  private static void collect(
      AnnotationMirror mirror,
      @Nullable SetUse set,
      Set<Element> open,
      List<AnnotationValues> found) {
    TypeElement type = Mirrors.element(mirror.getAnnotationType());
    String bundle = set == null ? null : set.name();
    if (type == null) {
      found.add(unresolved(mirror.getAnnotationType().toString(), bundle));
      return;
    }
    String name = type.getQualifiedName().toString();
    if (name.startsWith("java.")) {
      return;
    }
    // A shortcut for the common case: Assay's top-level annotations are never repeatable containers
    // or constraint sets.
    boolean plain = name.startsWith(AnnotationValues.ASSAY) && !type.getNestingKind().isNested();
    if (!plain && isContainer(type)) {
      for (AnnotationValue value : mirror.getElementValues().values()) {
        for (Object item : value.getValue() instanceof List<?> items ? items : List.of(value)) {
          if (((AnnotationValue) item).getValue() instanceof AnnotationMirror repeated) {
            collect(repeated, set, open, found);
          }
        }
      }
    } else if (!plain && isBundle(type)) {
      AnnotationValues values = annotation(mirror, type, bundle);
      if (isUnresolved(values)) {
        found.add(values);
      } else if (open.add(type)) {
        SetUse use = SetUse.of(type, values, set);
        type.getAnnotationMirrors().forEach(inner -> collect(inner, use, open, found));
        open.remove(type);
      }
    } else if ((plain || isRelevant(type)) && !(bundle != null && isBundleMarker(type))) {
      AnnotationValues values = annotation(mirror, type, bundle);
      found.add(set == null || isUnresolved(values) ? values : set.apply(values));
    }
  }

  private static boolean isContainer(TypeElement type) {
    List<ExecutableElement> members = ElementFilter.methodsIn(type.getEnclosedElements());
    return members.size() == 1
        && members.get(0).getReturnType() instanceof ArrayType array
        && array.getComponentType() instanceof DeclaredType item
        && Mirrors.has(item.asElement(), "java.lang.annotation.Repeatable");
  }

  private static boolean isBundle(TypeElement type) {
    return Mirrors.has(type, ConstraintSet.class.getName()) || ForeignAnnotations.isBundle(type);
  }

  private static boolean isBundleMarker(TypeElement type) {
    return Set.of("ConstraintSet", "JacksonAnnotationsInside", "Constraint")
        .contains(type.getSimpleName().toString());
  }

  private static boolean isRelevant(TypeElement type) {
    return type.getSimpleName().contentEquals("Nullable")
        || ForeignAnnotations.isForeign(type)
        || SpringAnnotations.READ.contains(type.getQualifiedName().toString());
  }

  private static AnnotationValues annotation(
      AnnotationMirror mirror, TypeElement type, @Nullable String bundle) {
    Map<String, Object> values = new TreeMap<>();
    List<ExecutableElement> members = ElementFilter.methodsIn(type.getEnclosedElements());
    for (ExecutableElement member : members) {
      if (member.getDefaultValue() != null) {
        values.put(member.getSimpleName().toString(), plain(member.getDefaultValue(), member));
      }
    }
    Set<String> written = new HashSet<>();
    mirror
        .getElementValues()
        .forEach(
            (member, value) -> {
              written.add(member.getSimpleName().toString());
              values.put(member.getSimpleName().toString(), plain(value, member));
            });
    // A type stays parseable while its transformers are missing; TransformerTable reports those.
    boolean broken = values.size() < members.size();
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      broken |= isBroken(entry.getValue()) && !entry.getKey().equals("transforms");
    }
    return broken
        ? unresolved("A value in @" + type.getSimpleName(), bundle)
        : new AnnotationValues(type.getQualifiedName().toString(), values, written, bundle);
  }

  private static AnnotationValues unresolved(String name, @Nullable String bundle) {
    return new AnnotationValues(UNRESOLVED, Map.of("name", name), Set.of(), bundle);
  }

  static boolean isBroken(Object value) {
    return value instanceof List<?> items
        ? items.stream().anyMatch(AnnotationReader::isBroken)
        : value.equals(BROKEN)
            || (value instanceof TypeMirror type && type.getKind() == TypeKind.ERROR);
  }

  private static Object plain(AnnotationValue given, ExecutableElement member) {
    Object value = given.getValue();
    if (value instanceof List<?> items) {
      return items.stream().map(item -> single((AnnotationValue) item, member)).toList();
    }
    // Eclipse's compiler does not wrap a single item in a list, nor widen an int to the member's
    // type.
    return switch (member.getReturnType().getKind()) {
      case ARRAY -> List.of(single(given, member));
      case DOUBLE -> value instanceof Number number ? (Object) number.doubleValue() : BROKEN;
      case LONG -> value instanceof Number number ? (Object) number.longValue() : BROKEN;
      default -> single(given, member);
    };
  }

  private static Object single(AnnotationValue given, ExecutableElement member) {
    Object value = given.getValue();
    if (value instanceof AnnotationMirror mirror) {
      return annotation(mirror, (TypeElement) mirror.getAnnotationType().asElement(), null);
    }
    if (value instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    // Compilers give what they cannot resolve as this text; javac then prints it without quotes.
    boolean broken =
        "<error>".equals(value) && !(takesText(member) && given.toString().startsWith("\""));
    return (value == null || broken) ? BROKEN : value;
  }

  private static boolean takesText(ExecutableElement member) {
    return Mirrors.withContainedTypes(member.getReturnType())
        .anyMatch(type -> Mirrors.nameOf(type).equals("java.lang.String"));
  }
}
