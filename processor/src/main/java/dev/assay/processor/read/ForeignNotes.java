package dev.assay.processor.read;

import dev.assay.processor.catalogue.Equivalents;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.Note;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Recognises the annotations of Jakarta Validation and Jackson, and refuses what cannot be kept.
 */
final class ForeignNotes {

  private static final List<String> PACKAGES =
      List.of(
          "jakarta.validation.",
          "javax.validation.",
          "org.hibernate.validator.",
          "com.fasterxml.jackson.",
          "tools.jackson.");

  /** They bear on writing alone, or ask for what Assay always does. */
  private static final Set<String> HARMLESS =
      Set.of(
          "Valid",
          "JsonInclude",
          "JsonPropertyOrder",
          "JsonSerialize",
          "JsonGetter",
          "JsonAnyGetter",
          "JsonRawValue",
          "JsonFilter",
          "JsonAppend",
          "JsonAutoDetect",
          "JsonSerializeAs",
          "JsonPropertyDescription",
          "JsonClassDescription");

  private static final Set<String> ON_VALUES = Set.of("JsonProperty", "JsonAlias", "JsonIgnore");
  private static final Set<String> ON_TYPES = Set.of("JsonNaming", "JsonIgnoreProperties");

  private ForeignNotes() {}

  static boolean isBundle(TypeElement annotation) {
    return Mirrors.has(annotation, "com.fasterxml.jackson.annotation.JacksonAnnotationsInside");
  }

  static boolean isForeign(TypeElement annotation) {
    return PACKAGES.stream().anyMatch(annotation.getQualifiedName().toString()::startsWith)
        || Mirrors.has(annotation, "jakarta.validation.Constraint")
        || Mirrors.has(annotation, "javax.validation.Constraint");
  }

  /** All notes are Assay's, foreign, a {@code Nullable}, or unresolved. */
  static boolean isForeign(Note note) {
    return !note.isAssays() && !Presence.isNullable(note) && !NoteReader.isUnresolved(note);
  }

  static boolean hasJakartaConstraint(Notes notes) {
    return notes.list().stream().anyMatch(Note::isJakartaConstraint);
  }

  static void checkOnValue(Note note, Report report) {
    boolean kept =
        (note.isJakartaConstraint()
                && (Constraints.knows(note.type()) || Presence.speaksOfNull(note)))
            || ON_VALUES.stream().anyMatch(name -> JacksonNotes.is(note, name));
    if (!kept) {
      refuse(note, report);
    }
  }

  static void checkOnType(Note note, Report report) {
    if (ON_TYPES.stream().noneMatch(name -> JacksonNotes.is(note, name))) {
      refuse(note, report);
    }
  }

  /** Checks a record's methods and constructors, and the methods that it inherits. */
  static void checkMembers(TypeElement record, Report report) {
    for (Element member : record.getEnclosedElements()) {
      if (member instanceof ExecutableElement method
          && !ComponentNotes.isAccessor(record, method)) {
        boolean plainCreator =
            ComponentNotes.isCanonical(record, method)
                && Notes.on(method).list().stream()
                    .allMatch(
                        note ->
                            JacksonNotes.is(note, "JsonCreator")
                                && !note.text("mode").equals("DELEGATING"));
        if (!plainCreator) {
          checkMember(method, report.at(method));
        }
      }
    }
    checkInherited(record, report);
  }

  private static void checkInherited(TypeElement type, Report report) {
    for (TypeElement inherited : Mirrors.interfaces(type)) {
      for (ExecutableElement method : ElementFilter.methodsIn(inherited.getEnclosedElements())) {
        boolean namesComponent = ComponentNotes.isAccessor(type, method);
        for (Note note : Notes.on(method).list()) {
          if (namesComponent || !isAboutWriting(note)) {
            refuse(note, report);
          }
        }
      }
      checkInherited(inherited, report);
    }
  }

  /** Checks a method or field that is no component. */
  static void checkMember(Element member, Report report) {
    Notes.on(member)
        .only(note -> !isAboutWriting(note))
        .list()
        .forEach(note -> refuse(note, report));
  }

  /** On what is no component, these only add or hide a property of the output. */
  private static boolean isAboutWriting(Note note) {
    return JacksonNotes.is(note, "JsonProperty") || JacksonNotes.is(note, "JsonIgnore");
  }

  private static void refuse(Note note, Report report) {
    boolean known = PACKAGES.stream().anyMatch(note.type()::startsWith);
    if (isForeign(note) && !(known && HARMLESS.contains(note.simpleName()))) {
      report.add(Problem.FOREIGN, note.label(), Equivalents.of(note.type()));
    }
  }
}
