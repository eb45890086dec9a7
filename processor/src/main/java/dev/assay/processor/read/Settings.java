package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Names;
import dev.assay.processor.model.Note;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Parseable} that covers a type.
 *
 * @param own whether it is on the type itself; otherwise only naming, unknown and nullable count
 */
record Settings(Note note, boolean own) {
  /** Returns null if the type is not parseable. */
  static @Nullable Settings of(TypeElement type) {
    Note own = written(type);
    if (own != null) {
      return new Settings(own, true);
    }
    if (type.getKind() != ElementKind.RECORD) {
      return null;
    }
    Note covering = ofUnion(type);
    if (covering == null && !type.getModifiers().contains(Modifier.PRIVATE)) {
      covering = ofEnclosing(type);
    }
    return covering == null ? null : new Settings(covering, false);
  }

  private static @Nullable Note written(TypeElement type) {
    return Mirrors.has(type, Parseable.class.getName())
        ? Notes.on(type).all(Parseable.class).stream().findFirst().orElse(null)
        : null;
  }

  private static @Nullable Note ofUnion(TypeElement member) {
    for (TypeElement union : unionsOf(member)) {
      Note note = written(union) != null ? written(union) : ofUnion(union);
      if (note != null) {
        return note;
      }
    }
    return null;
  }

  private static @Nullable Note ofEnclosing(TypeElement type) {
    if (!(type.getEnclosingElement() instanceof TypeElement outer)
        || outer.getModifiers().contains(Modifier.PRIVATE)) {
      return null;
    }
    Note note = canBeParseable(outer) ? written(outer) : null;
    // Not by a union that the outer record implements: that union may be declared inside it.
    note = note != null || outer.getKind() != ElementKind.RECORD ? note : ofUnion(outer);
    return note != null ? note : ofEnclosing(outer);
  }

  /** Returns whether a type is a member, at any depth, of a union that tells its members by tag. */
  static boolean hasTag(TypeElement type) {
    for (TypeElement union : unionsOf(type)) {
      Note note = written(union);
      if (note != null ? !note.flag("untagged") : hasTag(union)) {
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

  static Names names(TypeElement type) {
    Note note = written(type);
    String stem = note == null ? "" : note.text("generatedName");
    return Names.of(ClassName.get(type), SourceVersion.isIdentifier(stem) ? stem : "");
  }

  Naming naming() {
    return Naming.valueOf(note.text("naming"));
  }

  boolean rejectsUnknown() {
    return note.text("unknown").equals("REJECT");
  }

  boolean nullable() {
    return note.flag("nullable");
  }

  boolean choosesNull() {
    return note.written().contains("nullable");
  }

  Shape shape() {
    return own ? Shape.valueOf(note.text("shape")) : Shape.OBJECT;
  }

  String discriminator() {
    return own ? note.text("discriminator") : "";
  }

  boolean untagged() {
    return own && note.flag("untagged");
  }

  /** Reports settings that do not fit the type, and returns whether classes can be named. */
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
    String stem = note.text("generatedName");
    if (!stem.isEmpty() && !SourceVersion.isIdentifier(stem)) {
      report.add(Problem.BAD_GENERATED_NAME, stem);
      return false;
    }
    return true;
  }
}
