package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.assay.Patch;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Names;
import dev.assay.processor.model.Note;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.Traits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Makes the model of a derived record from that of its origin. The record is written in one round,
 * and in the next, when other types can name it, it gets its parser like any other.
 */
final class DeriveReader {
  private final RecordModel origin;
  private final Note note;
  private final Site site;
  private final ClassName name;
  private final Set<String> deep = new HashSet<>();

  /** The partial records that this one names, and that no round has brought yet. */
  private final List<ClassName> awaited = new ArrayList<>();

  private DeriveReader(RecordModel origin, Note note, Site site) {
    this.origin = origin;
    this.note = note;
    this.site = site;
    name = nameOf(origin.element(), note);
  }

  static ClassName nameOf(TypeElement origin, Note note) {
    return ClassName.get(ClassName.get(origin).packageName(), note.text("name"));
  }

  static List<Note> notes(TypeElement origin) {
    return Notes.on(origin).all(Derive.class).stream()
        .filter(note -> Mirrors.isTypeName(note.text("name")))
        .toList();
  }

  /** Reads all that a record derives. */
  static List<Derivation> read(RecordModel origin, Site site) {
    for (Note note : Notes.on(origin.element()).all(Derive.class)) {
      if (!Mirrors.isTypeName(note.text("name"))) {
        site.report().add(Problem.DERIVE_NAME, note.text("name"));
      }
    }
    return notes(origin.element()).stream()
        .map(note -> new DeriveReader(origin, note, site).derive())
        .toList();
  }

  /** Reads a derived record, whose errors have been reported at its origin. */
  static @Nullable RecordModel readGenerated(RecordModel origin, Site site) {
    for (Note note : notes(origin.element())) {
      DeriveReader reader = new DeriveReader(origin, note, site.silent());
      if (reader.name.equals(ClassName.get(site.owner()))) {
        RecordModel derived = reader.derive().derived();
        reader.awaited.forEach(
            type -> site.report().at(origin.element()).add(Problem.UNRESOLVED, type));
        return derived;
      }
    }
    return null;
  }

  private Derivation derive() {
    boolean partial = note.flag("partial");
    if (partial && origin.shape() != Shape.OBJECT) {
      site.report().add(Problem.DERIVE_SHAPE, name.simpleName());
    }
    Set<String> kept = kept();
    List<ComponentModel> components = new ArrayList<>();
    List<String> ignoredKeys = new ArrayList<>(origin.ignoredKeys());
    boolean hasRest =
        origin.components().stream()
            .anyMatch(c -> c.role() == Role.REST && kept.contains(c.name()));
    for (ComponentModel component : origin.components()) {
      if (kept.contains(component.name()) && !(partial && component.role() == Role.IGNORED)) {
        components.add(partial ? patchOf(component) : component);
      } else if (hasRest && component.role() == Role.KEYED) {
        // What was left out must not come back in among the other keys.
        ignoredKeys.addAll(component.spellings());
      }
    }
    Set<String> names = components.stream().map(ComponentModel::name).collect(Collectors.toSet());
    RecordModel derived =
        new RecordModel(
            Objects.requireNonNullElse(
                site.reader().findDerived(origin.element(), name), origin.element()),
            Names.of(name, ""),
            origin.variables(),
            origin.traits().withoutExamples(),
            origin.shape(),
            origin.rejectsUnknown(),
            ignoredKeys,
            components,
            origin.checks().stream()
                .filter(
                    check -> !check.parameters().isEmpty() && names.containsAll(check.parameters()))
                .filter(check -> Collections.disjoint(deep, check.parameters()))
                .map(check -> keptCheck(check, names, partial))
                .toList(),
            origin.eitherOrs().stream()
                .filter(rule -> !partial && names.containsAll(rule.components()))
                .toList(),
            List.of());
    return new Derivation(origin, derived, partial, deep);
  }

  private Set<String> kept() {
    List<String> all = origin.components().stream().map(ComponentModel::name).toList();
    List<String> pick = note.list("pick", String.class);
    List<String> omit = note.list("omit", String.class);
    for (String named : Stream.concat(pick.stream(), omit.stream()).toList()) {
      if (!all.contains(named)) {
        site.report()
            .add(
                Problem.DERIVE_COMPONENT,
                named,
                origin.names().type().simpleName(),
                Phrases.suggestion(named, all));
      }
    }
    Set<String> kept = new HashSet<>(pick.isEmpty() ? all : pick);
    omit.forEach(kept::remove);
    if ((!pick.isEmpty() && !omit.isEmpty()) || (kept.isEmpty() && !all.isEmpty())) {
      site.report().add(Problem.DERIVE_CHOICE, name.simpleName());
    }
    return kept;
  }

  private CheckModel keptCheck(CheckModel check, Set<String> names, boolean partial) {
    List<String> wrapped =
        check.parameters().stream()
            .filter(
                parameter ->
                    partial
                        && origin
                            .component(parameter)
                            .filter(DeriveReader::getsWrapped)
                            .isPresent())
            .toList();
    String at = names.contains(check.at()) ? check.at() : "";
    return new CheckModel(
        check.element(),
        check.method(),
        check.parameters(),
        check.parameterTypes(),
        at,
        check.code(),
        check.message(),
        check.returnsIssues(),
        wrapped);
  }

  private static boolean getsWrapped(ComponentModel component) {
    return component.role() == Role.KEYED && !(component.slot().form() instanceof Form.Patched);
  }

  private ComponentModel patchOf(ComponentModel component) {
    Slot slot = component.slot();
    Slot partial = partialOf(slot);
    if (partial != null || component.role() == Role.REST) {
      // The rules on the whole value wait for the merged record.
      deep.add(component.name());
      slot =
          partial != null
              ? partial
              : new Slot(slot.form(), slot.type(), false, slot.traits(), Checks.NONE, List.of());
    } else if (component.role() == Role.FLATTENED
        && !site.report().at(component.element()).hasErrorHere()) {
      site.report().add(Problem.DERIVE_FLATTENED, name.simpleName(), component.name());
    }
    if (getsWrapped(component)) {
      Traits inner = Traits.NONE.withAbsentMessage(slot.traits().absentMessage());
      Slot content =
          new Slot(
              slot.form(),
              slot.type().box(),
              slot.nullable(),
              inner,
              slot.checks(),
              slot.refinements());
      TypeName type = ParameterizedTypeName.get(ClassName.get(Patch.class), content.type());
      slot =
          new Slot(
              new Form.Patched(content),
              type,
              false,
              slot.traits().withAbsentMessage(null),
              Checks.NONE,
              List.of());
    }
    return new ComponentModel(
        component.element(),
        component.name(),
        component.role(),
        component.key(),
        component.aliases(),
        slot,
        false,
        null);
  }

  /** Returns the slot with its record's first partial in place of the record, if there is one. */
  private @Nullable Slot partialOf(Slot slot) {
    Form form;
    TypeName type;
    if (slot.form() instanceof Form.Maybe maybe) {
      Slot content = partialOf(maybe.content());
      if (content == null) {
        return null;
      }
      form = new Form.Maybe(Optional.class, content);
      type = ParameterizedTypeName.get(ClassName.get(Optional.class), content.type());
    } else if (slot.form() instanceof Form.Nested nested) {
      Optional<Note> first =
          notes(nested.element()).stream().filter(other -> other.flag("partial")).findFirst();
      if (first.isEmpty()) {
        return null;
      }
      ClassName raw = nameOf(nested.element(), first.get());
      TypeElement element = site.reader().findDerived(nested.element(), raw);
      if (element == null) {
        awaited.add(raw);
      }
      form =
          new Form.Nested(
              element == null ? nested.element() : element,
              Names.of(raw, ""),
              nested.arguments(),
              false);
      type =
          slot.type() instanceof ParameterizedTypeName generic
              ? ParameterizedTypeName.get(raw, generic.typeArguments().toArray(TypeName[]::new))
              : raw;
    } else {
      return null;
    }
    return new Slot(
        form, type, slot.nullable(), slot.traits().withoutExamples(), Checks.NONE, List.of());
  }
}
