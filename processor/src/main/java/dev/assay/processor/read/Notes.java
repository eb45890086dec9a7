package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Note;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;

/** The annotations of one place that concern Assay, each once. */
final class Notes {

  static final Notes NONE = new Notes(List.of());

  private final List<Note> notes;

  private Notes(List<Note> notes) {
    this.notes = notes;
  }

  static Notes on(AnnotatedConstruct place) {
    return distinct(NoteReader.read(place));
  }

  /** Returns both, with each annotation once: the compiler copies one to several places. */
  Notes plus(Notes other) {
    return other.notes.isEmpty()
        ? this
        : distinct(Stream.concat(notes.stream(), other.notes.stream()).toList());
  }

  private static Notes distinct(List<Note> notes) {
    if (notes.size() < 2) {
      return new Notes(List.copyOf(notes));
    }
    Set<String> seen = new HashSet<>();
    return new Notes(notes.stream().filter(note -> seen.add(identity(note))).toList());
  }

  /** Returns what is equal for copies of one annotation; a compiler's types need not be. */
  static String identity(Note note) {
    return note.type() + note.values();
  }

  Notes only(Predicate<Note> test) {
    return new Notes(notes.stream().filter(test).toList());
  }

  List<Note> list() {
    return notes;
  }

  List<Note> all(Class<? extends Annotation> type) {
    return only(note -> note.is(type)).list();
  }

  boolean has(Class<? extends Annotation> type) {
    return !all(type).isEmpty();
  }

  /** Returns the first note whose annotation has this name in any package. */
  Optional<Note> named(String simpleName) {
    return notes.stream().filter(note -> note.simpleName().equals(simpleName)).findFirst();
  }

  /** Returns the note of an annotation that may be given once. */
  Optional<Note> one(Class<? extends Annotation> type, Report report) {
    List<Note> all = all(type);
    if (all.size() > 1) {
      report.add(Problem.REPEATED, all.get(1).label());
    }
    return all.stream().findFirst();
  }

  /** Reports the annotations that a later round may bring. */
  void reportUnresolved(Report report) {
    for (Note note : only(NoteReader::isUnresolved).list()) {
      report.add(Problem.UNRESOLVED, note.text("name"));
    }
  }
}
