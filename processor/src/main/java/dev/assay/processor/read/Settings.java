package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Naming;
import dev.assay.annotations.PackageDefaults;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.GeneratedNames;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Parseable} that applies to a type: its own, or that of its union or an enclosing
 * type.
 *
 * @param annotated the type that has the annotation
 * @param own whether that is the type itself; otherwise the settings of a shape or a union do not
 *     count
 * @param defaults the {@code @PackageDefaults} of the annotated type's package, or null
 */
record Settings(
    AnnotationValues annotation,
    TypeElement annotated,
    boolean own,
    @Nullable AnnotationValues defaults) {
  /** Returns null if the type is not parseable. */
  static @Nullable Settings of(TypeElement type) {
    TypeElement annotated = isAnnotated(type) ? type : covering(type);
    AnnotationValues annotation = annotated == null ? null : written(annotated);
    if (annotated == null || annotation == null) {
      return null;
    }
    AnnotationValues defaults =
        AnnotationSet.on(Mirrors.packageOf(annotated)).all(PackageDefaults.class).stream()
            .findFirst()
            .orElse(null);
    return new Settings(annotation, annotated, annotated.equals(type), defaults);
  }

  private static boolean isAnnotated(TypeElement type) {
    return Mirrors.has(type, Parseable.class.getName());
  }

  private static @Nullable AnnotationValues written(TypeElement type) {
    return isAnnotated(type)
        ? AnnotationSet.on(type).all(Parseable.class).stream()
            .findFirst()
            .map(parseable -> JacksonSubtypes.applyTo(parseable, type))
            .orElse(null)
        : null;
  }

  /** Returns the union or the enclosing type whose annotation covers a type, or null. */
  private static @Nullable TypeElement covering(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD) {
      return null;
    }
    TypeElement union = ofUnion(type);
    if (union != null || type.getModifiers().contains(Modifier.PRIVATE)) {
      return union;
    }
    TypeElement outer = ofEnclosing(type);
    // A predicate or a transformer may be a record nested in the type that uses it. It gets no
    // parser if it has a @Context or a Class component, which no input could give.
    return outer == null
            || JacksonValues.isMappersAlone(type)
            || (Contexts.isRuleRecord(type)
                && type.getRecordComponents().stream()
                    .anyMatch(
                        component ->
                            Contexts.isMarked(component)
                                || Mirrors.withContainedTypes(component.asType())
                                    .anyMatch(
                                        part ->
                                            Mirrors.nameOf(part).equals(Class.class.getName()))))
        ? null
        : outer;
  }

  private static @Nullable TypeElement ofUnion(TypeElement member) {
    for (TypeElement union : unionsOf(member)) {
      TypeElement annotated = isAnnotated(union) ? union : ofUnion(union);
      if (annotated != null) {
        return annotated;
      }
    }
    return null;
  }

  private static @Nullable TypeElement ofEnclosing(TypeElement type) {
    if (!(type.getEnclosingElement() instanceof TypeElement outer)
        || outer.getModifiers().contains(Modifier.PRIVATE)) {
      return null;
    }
    if (canBeParseable(outer) && isAnnotated(outer)) {
      return outer;
    }
    // covering(outer) could loop: the outer record's union may be declared inside it.
    TypeElement union = outer.getKind() == ElementKind.RECORD ? ofUnion(outer) : null;
    return union != null ? union : ofEnclosing(outer);
  }

  static boolean listsTransformers(TypeElement type) {
    Settings settings = of(type);
    return settings != null
        && Stream.of(settings.annotation, settings.defaults)
            .anyMatch(each -> each != null && each.written().contains("transforms"));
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
        ClassName.get(type),
        SourceVersion.isIdentifier(baseName) ? baseName : "",
        isEncodable(type));
  }

  /**
   * A derived record ignores the package's defaults: its generated annotation says whether its
   * origin is encodable.
   */
  private static boolean isEncodable(TypeElement type) {
    Settings settings = of(type);
    return settings != null
        && (Mirrors.isGenerated(type)
            ? settings.annotation.flag("encodable")
            : settings.flag("encodable"));
  }

  /** Returns the names of the member's nearest encodable union, or else the member's own. */
  static GeneratedNames writerOf(TypeElement member) {
    return unionsOf(member).stream()
        .map(union -> isEncodable(union) ? names(union) : writerOf(union))
        .filter(GeneratedNames::encodable)
        .findFirst()
        .orElseGet(() -> names(member));
  }

  /**
   * Returns the annotation that decides a setting: the type's if it writes it, else the package's.
   */
  private AnnotationValues deciding(String setting) {
    return defaults != null
            && !annotation.written().contains(setting)
            && defaults.written().contains(setting)
        ? defaults
        : annotation;
  }

  boolean flag(String setting) {
    return deciding(setting).flag(setting);
  }

  /** Returns whether the type's own annotation writes a setting. */
  boolean writes(String setting) {
    return own && annotation.written().contains(setting);
  }

  Naming naming() {
    return Naming.valueOf(deciding("naming").text("naming"));
  }

  boolean rejectsUnknown() {
    return deciding("unknown").text("unknown").equals("REJECT");
  }

  boolean nullable() {
    return flag("nullable");
  }

  boolean statesNullable() {
    return deciding("nullable").written().contains("nullable");
  }

  Shape shape() {
    return own ? Shape.valueOf(annotation.text("shape")) : Shape.OBJECT;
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
    Tags.check(this, type, kind, report);
    boolean coversRecords =
        type.getKind() != ElementKind.ENUM || Mirrors.withNested(type).count() > 1;
    if (!coversRecords && writes("nullable") && nullable()) {
      report.add(Problem.MISPLACED_SETTING, "nullable", kind);
    } else if (!coversRecords && writes("unknown") && rejectsUnknown()) {
      report.add(Problem.MISPLACED_SETTING, "unknown", kind);
    } else if (!coversRecords && writes("transforms")) {
      report.add(Problem.MISPLACED_SETTING, "transforms", kind);
    }
    String baseName = annotation.text("generatedName");
    if (!baseName.isEmpty() && !SourceVersion.isIdentifier(baseName)) {
      report.add(Problem.BAD_GENERATED_NAME, baseName);
      return false;
    }
    return true;
  }
}
