package dev.assay.processor.read;

import dev.assay.annotations.Coerce;
import dev.assay.annotations.Description;
import dev.assay.annotations.Example;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Meta;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Transform;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.Note;
import dev.assay.processor.model.Traits;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads what may be said of a type, a component or a type argument alike. */
final class TraitReader {
  private TraitReader() {}

  static boolean isTrait(Note note) {
    return Stream.of(
            Coerce.class,
            Secret.class,
            IssueMessage.class,
            NullIf.class,
            Description.class,
            Example.class,
            Meta.class)
        .anyMatch(note::is);
  }

  static Traits read(Notes notes, @Nullable String javadoc, Report report) {
    Map<String, String> meta = new LinkedHashMap<>();
    for (Note note : notes.all(Meta.class)) {
      if (meta.put(note.text("key"), note.text("value")) != null) {
        report.add(Problem.REPEATED, "@Meta(key = \"" + note.text("key") + "\")");
      }
    }
    return new Traits(
        notes.has(Coerce.class),
        notes.has(Secret.class),
        nearest(notes.all(IssueMessage.class)).orElse(null),
        null,
        texts(notes.all(NullIf.class)),
        nearest(notes.all(Description.class))
            .or(() -> JacksonNotes.description(notes))
            .orElse(javadoc),
        texts(notes.all(Example.class)),
        Collections.unmodifiableMap(meta));
  }

  /** What is written in place wins over what a bundle brings. */
  private static Optional<String> nearest(List<Note> notes) {
    return notes.stream()
        .min(Comparator.comparing(note -> note.bundle() != null))
        .map(note -> note.text("value"));
  }

  private static List<String> texts(List<Note> notes) {
    return notes.stream().flatMap(note -> note.list("value", String.class).stream()).toList();
  }

  /** Reads a type's traits, and reports what only a value can have. */
  static Traits ofType(TypeElement type, Site site) {
    Notes notes = Notes.on(type);
    notes.reportUnresolved(site.report());
    for (Note note : notes.list()) {
      if (ForeignNotes.isForeign(note)) {
        ForeignNotes.checkOnType(note, site.report());
      } else if (Constraints.knows(note.type())
          || note.is(Transform.class)
          || note.is(NullIf.class)
          || (type.getKind() != ElementKind.RECORD && ComponentNotes.isForRecords(note))
          || (type.getKind() == ElementKind.ENUM && note.is(Refine.class))
          || ComponentNotes.isForComponents(note)) {
        site.report().add(Problem.MISPLACED, note.label(), "the type " + type.getSimpleName());
      }
    }
    notes = notes.plus(Secrecy.ofUnions(type));
    String comment = site.reader().elements.getDocComment(type);
    return read(
        notes.only(note -> !note.is(NullIf.class)),
        new Javadoc(comment).description(),
        site.report());
  }
}
