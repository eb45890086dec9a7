package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.GeneratedNames;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Parseable} that applies to a type: its own, or that of its union or an enclosing
 * type.
 *
 * @param own whether it is on the type itself; otherwise only naming, unknown and nullable count
 */
record Settings(AnnotationValues annotation, boolean own) {
  /** Returns null if the type is not parseable. */
  static @Nullable Settings of(TypeElement type) {
    AnnotationValues own = written(type);
    if (own != null) {
      return new Settings(own, true);
    }
    if (type.getKind() != ElementKind.RECORD) {
      return null;
    }
    AnnotationValues covering = ofUnion(type);
    if (covering == null && !type.getModifiers().contains(Modifier.PRIVATE)) {
      covering = ofEnclosing(type);
    }
    return covering == null ? null : new Settings(covering, false);
  }

  private static @Nullable AnnotationValues written(TypeElement type) {
    return Mirrors.has(type, Parseable.class.getName())
        ? AnnotationSet.on(type).all(Parseable.class).stream().findFirst().orElse(null)
        : null;
  }

  private static @Nullable AnnotationValues ofUnion(TypeElement member) {
    for (TypeElement union : unionsOf(member)) {
      AnnotationValues annotation = written(union) != null ? written(union) : ofUnion(union);
      if (annotation != null) {
        return annotation;
      }
    }
    return null;
  }

  private static @Nullable AnnotationValues ofEnclosing(TypeElement type) {
    if (!(type.getEnclosingElement() instanceof TypeElement outer)
        || outer.getModifiers().contains(Modifier.PRIVATE)) {
      return null;
    }
    AnnotationValues annotation = canBeParseable(outer) ? written(outer) : null;
    // Settings.of(outer) could loop: the outer record's union may be declared inside it.
    annotation =
        annotation != null || outer.getKind() != ElementKind.RECORD ? annotation : ofUnion(outer);
    return annotation != null ? annotation : ofEnclosing(outer);
  }

  /** Returns whether a type is a member, at any depth, of a union that tells its members by tag. */
  static boolean hasTag(TypeElement type) {
    for (TypeElement union : unionsOf(type)) {
      AnnotationValues annotation = written(union);
      if (annotation != null ? !annotation.flag("untagged") : hasTag(union)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the sealed interfaces that a type implements directly. */
  static List<TypeElement> unionsOf(TypeElement member) {
    return Mirrors.interfaces(member).stream().filter(Settings::isUnion).toList();
  }

  static boolean isUnion(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  static boolean canBeParseable(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        || type.getKind() == ElementKind.ENUM
        || isUnion(type);
  }

  static GeneratedNames names(TypeElement type) {
    AnnotationValues annotation = written(type);
    String baseName = annotation == null ? "" : annotation.text("generatedName");
    return GeneratedNames.of(
        ClassName.get(type), SourceVersion.isIdentifier(baseName) ? baseName : "");
  }

  Naming naming() {
    return Naming.valueOf(annotation.text("naming"));
  }

  boolean rejectsUnknown() {
    return annotation.text("unknown").equals("REJECT");
  }

  boolean nullable() {
    return annotation.flag("nullable");
  }

  boolean statesNullable() {
    return annotation.written().contains("nullable");
  }

  Shape shape() {
    return own ? Shape.valueOf(annotation.text("shape")) : Shape.OBJECT;
  }

  String discriminator() {
    return own ? annotation.text("discriminator") : "";
  }

  boolean untagged() {
    return own && annotation.flag("untagged");
  }

  /**
   * Reports settings that do not fit the type. Returns false if the generated classes have no valid
   * name.
   */
  boolean check(TypeElement type, Report report) {
    if (!own) {
      return true;
    }
    String kind =
        isUnion(type)
            ? "a sealed interface"
            : type.getKind() == ElementKind.ENUM ? "an enum" : "a record";
    if (shape() != Shape.OBJECT && type.getKind() != ElementKind.RECORD) {
      report.add(Problem.MISPLACED_SETTING, "shape", kind);
    }
    if (!isUnion(type) && (untagged() || !discriminator().isEmpty())) {
      report.add(Problem.MISPLACED_SETTING, untagged() ? "untagged" : "discriminator", kind);
    }
    boolean coversRecords =
        type.getKind() != ElementKind.ENUM || Mirrors.withNested(type).count() > 1;
    if (!coversRecords && (rejectsUnknown() || nullable())) {
      report.add(Problem.MISPLACED_SETTING, nullable() ? "nullable" : "unknown", kind);
    }
    String baseName = annotation.text("generatedName");
    if (!baseName.isEmpty() && !SourceVersion.isIdentifier(baseName)) {
      report.add(Problem.BAD_GENERATED_NAME, baseName);
      return false;
    }
    return true;
  }
}
