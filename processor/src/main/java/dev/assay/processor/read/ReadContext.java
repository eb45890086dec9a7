package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The type that is being read, and where errors are reported at the moment. */
record ReadContext(ModelReader reader, TypeElement owner, Report report) {
  ReadContext at(Element element) {
    return new ReadContext(reader, owner, report.at(new ElementLocation(element)));
  }

  /** Returns a context that drops errors, for reading something that reports its own. */
  ReadContext withoutReporting() {
    return new ReadContext(reader, owner, new Report(new ElementLocation(owner)));
  }

  /** Returns whether generated code in the owner's package can name an element. */
  boolean isAccessible(Element element) {
    boolean near =
        reader.elements.getPackageOf(element).equals(reader.elements.getPackageOf(owner));
    for (Element e = element; !(e instanceof PackageElement); e = e.getEnclosingElement()) {
      Set<Modifier> modifiers = Objects.requireNonNull(e).getModifiers();
      if (near ? modifiers.contains(Modifier.PRIVATE) : !modifiers.contains(Modifier.PUBLIC)) {
        return false;
      }
    }
    return true;
  }

  /** Like {@link #isAccessible}, but reports a type that is out of reach. */
  boolean checkAccessible(TypeElement type) {
    boolean seen = isAccessible(type);
    if (!seen) {
      report.add(Problem.PRIVATE_TYPE, type.getSimpleName());
    }
    return seen;
  }

  /** Like {@link #checkAccessible}, for all types that are written inside this one. */
  boolean checkAllAccessible(TypeMirror type) {
    return Mirrors.withContainedTypes(type)
        .map(Mirrors::element)
        .filter(Objects::nonNull)
        .allMatch(this::checkAccessible);
  }

  /**
   * Returns a supertype with the type arguments that {@code type} gives it, or null if there is
   * none.
   */
  @Nullable DeclaredType supertype(TypeMirror type, String name) {
    if (type.getKind() != TypeKind.DECLARED && type.getKind() != TypeKind.TYPEVAR) {
      return null;
    }
    if (type instanceof DeclaredType declared && Mirrors.nameOf(type).equals(name)) {
      return declared;
    }
    for (TypeMirror parent : reader.types.directSupertypes(type)) {
      DeclaredType found = parent.getKind() == TypeKind.DECLARED ? supertype(parent, name) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  boolean throwsChecked(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .anyMatch(
            thrown ->
                supertype(thrown, "java.lang.RuntimeException") == null
                    && supertype(thrown, "java.lang.Error") == null);
  }
}
