package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Default;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Name;
import dev.assay.annotations.Required;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Note;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads a record and its components. */
final class RecordReader {
  private final Site site;
  private final Settings settings;
  private final TypeElement record;
  private final Notes notes;
  private final Javadoc javadoc;
  private final List<String> ignoredKeys;
  private final UnaryOperator<String> naming;

  RecordReader(Site site, Settings settings) {
    this.site = site;
    this.settings = settings;
    record = site.owner();
    notes = Notes.on(record);
    javadoc = new Javadoc(site.reader().elements.getDocComment(record));
    ignoredKeys = new ArrayList<>(JacksonNotes.ignoredKeys(notes));
    naming = JacksonNotes.naming(record, settings, site.report());
  }

  RecordModel read() {
    List<Notes> declared = ComponentNotes.of(record);
    List<ComponentModel> components = new ArrayList<>();
    boolean hasJakarta = false;
    for (RecordComponentElement component : record.getRecordComponents()) {
      VariableElement field = ComponentNotes.field(record, component);
      Notes own = declared.get(components.size());
      components.add(component(field, own, site.at(field)));
      hasJakarta |=
          Stream.concat(Stream.of(own), Mirrors.withParts(field.asType()).map(Notes::on))
              .anyMatch(ForeignNotes::hasJakartaConstraint);
    }
    if (hasJakarta && !settings.choosesNull()) {
      site.report().add(Problem.NULL_POLICY, record.getSimpleName());
    }
    ForeignNotes.checkMembers(record, site.report());
    return new RecordModel(
        record,
        Settings.names(record),
        Mirrors.variables(record),
        TraitReader.ofType(record, site),
        settings.shape(),
        settings.rejectsUnknown() && !JacksonNotes.ignoresUnknown(notes),
        ignoredKeys.stream().distinct().toList(),
        List.copyOf(components),
        CheckReader.read(site),
        notes.all(ExactlyOne.class).stream()
            .map(
                note ->
                    new RecordModel.EitherOr(
                        note.list("value", String.class), note.text("message")))
            .toList(),
        UserCode.refinements(notes, record.asType(), site));
  }

  private ComponentModel component(VariableElement field, Notes declared, Site at) {
    String name = field.getSimpleName().toString();
    TypeMirror type = field.asType();
    Notes all = declared.plus(Notes.on(type));
    String key = KeyNames.given(all, at.report()).orElseGet(() -> naming.apply(name));
    if (JacksonNotes.isIgnored(all) || ignoredKeys.contains(key)) {
      return ignored(field, key, all, at);
    }
    Role role =
        all.has(Flatten.class) ? Role.FLATTENED : all.has(Rest.class) ? Role.REST : Role.KEYED;
    boolean lenient = settings.nullable() && role == Role.KEYED && settings.shape() != Shape.VALUE;
    Slot slot =
        new SlotReader(at, settings.nullable())
            .component(type, declared, javadoc.param(name), lenient);
    if (role != Role.KEYED) {
      checkKeyless(role, all, slot, type, at.report());
    }
    return new ComponentModel(
        field,
        name,
        role,
        role == Role.FLATTENED ? all.all(Flatten.class).get(0).text("prefix") : key,
        KeyNames.aliases(all),
        slot,
        all.has(Required.class) || (slot.takesNull() && JacksonNotes.isRequired(all)),
        all.one(Default.class, at.report()).map(note -> note.text("value")).orElse(null));
  }

  private ComponentModel ignored(VariableElement field, String key, Notes all, Site at) {
    Stream.concat(Stream.of(all), Mirrors.withParts(field.asType()).map(Notes::on))
        .flatMap(place -> place.list().stream())
        .filter(note -> note.isAssays() || note.isJakartaConstraint())
        .findFirst()
        .ifPresent(note -> at.report().add(Problem.IGNORED_COMPONENT, note.label()));
    ignoredKeys.add(key);
    Slot slot = Slot.plain(new Form.Opaque(), Mirrors.typeName(field.asType()));
    return new ComponentModel(
        field, field.getSimpleName().toString(), Role.IGNORED, key, List.of(), slot, false, null);
  }

  private static void checkKeyless(
      Role role, Notes all, Slot slot, TypeMirror type, Report report) {
    String label = role == Role.FLATTENED ? "@Flatten" : "@Rest";
    for (Note note : all.list()) {
      if (note.is(Name.class)
          || note.is(Alias.class)
          || ComponentNotes.isForComponents(note)
          || (role == Role.FLATTENED && note.is(Rest.class))) {
        report.add(Problem.NO_KEY, note.label(), label);
      }
    }
    boolean fits =
        role == Role.FLATTENED
            ? slot.form() instanceof Form.Nested nested && isObject(nested.element())
            : slot.form() instanceof Form.Mapping map
                && map.key().type().equals(ClassName.get(String.class));
    if ((!fits || slot.nullable()) && !report.hasErrorHere()) {
      report.add(
          role == Role.FLATTENED ? Problem.FLATTEN_TYPE : Problem.REST_TYPE,
          (slot.nullable() ? "@Nullable " : "") + Mirrors.shortName(type));
    }
  }

  private static boolean isObject(TypeElement type) {
    Settings other = Settings.of(type);
    return type.getKind() == ElementKind.RECORD && other != null && other.shape() == Shape.OBJECT;
  }
}
