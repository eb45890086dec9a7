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

/** The declaration that is being read, and the place in it where errors now stand. */
record ReadContext(ModelReader reader, TypeElement owner, Report report) {
  ReadContext at(Element element) {
    return new ReadContext(reader, owner, report.at(new ElementLocation(element)));
  }

  /** Returns this site with its errors dropped, for what is reported where it is declared. */
  ReadContext silent() {
    return new ReadContext(reader, owner, new Report(new ElementLocation(owner)));
  }

  /** Returns whether generated code in the owner's package can name an element. */
  boolean sees(Element element) {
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

  /** Like {@link #sees}, but reports a type that is out of reach. */
  boolean canReach(TypeElement type) {
    boolean seen = sees(type);
    if (!seen) {
      report.add(Problem.PRIVATE_TYPE, type.getSimpleName());
    }
    return seen;
  }

  /** Like {@link #canReach}, for all types that are written inside this one. */
  boolean canReachAll(TypeMirror type) {
    return Mirrors.withParts(type)
        .map(Mirrors::element)
        .filter(Objects::nonNull)
        .allMatch(this::canReach);
  }

  /** Returns a type's view of one of its supertypes, or null if it has no such supertype. */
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
