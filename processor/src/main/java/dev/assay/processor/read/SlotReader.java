package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.assay.annotations.Transform;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Names;
import dev.assay.processor.model.Note;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.Traits;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Reads a type with its annotations, at any depth. */
final class SlotReader {
  private final Site site;
  private final Report report;

  /** Whether references may be null unless they say otherwise, as in Jakarta Validation. */
  private final boolean nullByDefault;

  /** Whether this is a transformer's result, which may be of any type. */
  private final boolean target;

  /** The transformers whose input is being read. */
  private final Set<TypeElement> transformers;

  SlotReader(Site site, boolean nullByDefault) {
    this(site, nullByDefault, false, Set.of());
  }

  private SlotReader(
      Site site, boolean nullByDefault, boolean target, Set<TypeElement> transformers) {
    this.site = site;
    this.report = site.report();
    this.nullByDefault = nullByDefault;
    this.target = target;
    this.transformers = transformers;
  }

  /** {@code lenient} is whether the component itself may be null without saying so. */
  Slot component(TypeMirror type, Notes declared, @Nullable String javadoc, boolean lenient) {
    Notes notes = declared.plus(Placement.before(type));
    Traits traits = TraitReader.read(notes.plus(Placement.insideWrappers(type)), javadoc, report);
    if (!TypeKinds.isPatch(type) || ((DeclaredType) type).getTypeArguments().isEmpty()) {
      return slot(type, notes, traits, lenient);
    }
    TypeMirror content = ((DeclaredType) type).getTypeArguments().get(0);
    Slot inner =
        slot(
            bound(content),
            notes.plus(onArgument(Placement.before(content))),
            Traits.NONE,
            lenient);
    return new Slot(
        new Form.Patched(inner), Mirrors.typeName(type), false, traits, Checks.NONE, List.of());
  }

  /** Reads a type argument, or the element of an array, whose annotations are given. */
  private Slot inner(TypeMirror type, Notes notes, boolean lenient) {
    Traits traits = TraitReader.read(notes.plus(Placement.insideWrappers(type)), null, report);
    Slot slot = slot(type, onArgument(notes), traits, lenient);
    // Inside a transformer's result, values are only checked.
    if (target
        && !report.hasErrorHere()
        && slot.descendants().anyMatch(SlotReader::saysHowToRead)) {
      report.add(Problem.TRANSFORM_READER);
    }
    return slot;
  }

  private static boolean saysHowToRead(Slot slot) {
    return slot.form() instanceof Form.Transformed
        || slot.checks().reader() != null
        || !slot.checks().normalisers().isEmpty()
        || !slot.traits().nullIf().isEmpty();
  }

  private Notes onArgument(Notes notes) {
    for (Note note : notes.only(ComponentNotes::isForComponents).list()) {
      report.add(Problem.MISPLACED, note.label(), "a type argument");
    }
    return notes;
  }

  private Slot argument(TypeMirror written, boolean lenient) {
    return inner(bound(written), Placement.before(written), lenient);
  }

  /** A key becomes part of a path, so it is secret if anything in its type is. */
  private Slot key(TypeMirror type) {
    Slot key = argument(type, false);
    return key.form() instanceof Form.Nested nested && Secrecy.holdsSecret(nested.element())
        ? new Slot(
            key.form(),
            key.type(),
            key.nullable(),
            key.traits().within(Traits.SECRET),
            key.checks(),
            key.refinements())
        : key;
  }

  private TypeMirror bound(TypeMirror type) {
    if (!(type instanceof WildcardType wildcard)) {
      return type;
    }
    if (wildcard.getSuperBound() != null && !target) {
      report.add(Problem.WILDCARD, Mirrors.shortName(type));
    }
    return wildcard.getExtendsBound() != null
        ? wildcard.getExtendsBound()
        : site.reader().elements.getTypeElement("java.lang.Object").asType();
  }

  private Slot slot(TypeMirror type, Notes notes, Traits given, boolean lenient) {
    Traits traits = given.withAbsentMessage(Presence.absentMessage(type, notes));
    notes.reportUnresolved(report);
    notes.list().forEach(note -> ForeignNotes.checkOnValue(note, report));
    for (Note note : notes.only(ComponentNotes::isForRecords).list()) {
      report.add(Problem.MISPLACED, note.label(), "a value");
    }
    TypeName name = Mirrors.typeName(type);
    Class<?> wrapper = TypeKinds.optional(type);
    if (wrapper != null && !isRaw(type)) {
      Form form = new Form.Maybe(wrapper, content(wrapper, (DeclaredType) type, notes));
      boolean nullable =
          notes.named("Nullable").isPresent() || (lenient && notes.named("NotNull").isEmpty());
      return new Slot(form, name, nullable, traits, Checks.NONE, List.of());
    }
    boolean nullable = Presence.isNullable(type, notes, lenient, report);
    Optional<Note> transform = notes.one(Transform.class, report);
    if (transform.isEmpty()) {
      Form form = form(type);
      return checked(form, type, notes, nullable, withEnums(traits, form));
    }
    site.canReachAll(type);
    SlotReader results = new SlotReader(site, nullByDefault, true, transformers);
    Slot result = checked(results.form(type), type, notes, false, Traits.NONE);
    // Text needs no reader to be checked; its own only adds a coercion.
    if (result.checks().reader() != null && !name.equals(ClassName.get(String.class))) {
      report.add(Problem.TRANSFORM_READER);
    }
    return new Slot(
        transformed(transform.get(), type, result), name, nullable, traits, Checks.NONE, List.of());
  }

  /** An enum's table is written where it is used, so what its type says must go with it. */
  private static Traits withEnums(Traits traits, Form form) {
    return form instanceof Form.Enumerated named ? traits.within(named.model().traits()) : traits;
  }

  private Slot checked(Form form, TypeMirror type, Notes notes, boolean nullable, Traits traits) {
    TypeName name = Mirrors.typeName(type);
    if (form instanceof Form.Opaque && report.hasErrorHere()) {
      return new Slot(form, name, nullable, traits, Checks.NONE, List.of());
    }
    List<Note> constraints = notes.only(note -> Constraints.knows(note.type())).list();
    Checks checks = site.reader().constraints.resolve(constraints, form, name, report);
    return new Slot(form, name, nullable, traits, checks, UserCode.refinements(notes, type, site));
  }

  private Slot content(Class<?> wrapper, DeclaredType type, Notes outer) {
    Notes passed = outer.only(note -> !Presence.speaksOfNull(note));
    if (wrapper != Optional.class) {
      TypeKind kind =
          TypeKind.valueOf(wrapper.getSimpleName().substring(8).toUpperCase(Locale.ROOT));
      return slot(site.reader().types.getPrimitiveType(kind), passed, Traits.NONE, false);
    }
    TypeMirror content = bound(type.getTypeArguments().get(0));
    if (TypeKinds.optional(content) != null) {
      report.add(Problem.NESTED_OPTIONAL);
      return Slot.plain(new Form.Opaque(), Mirrors.typeName(content));
    }
    Notes inside = onArgument(Placement.before(type.getTypeArguments().get(0)));
    inside
        .named("NotNull")
        .ifPresent(note -> report.add(Problem.CONFLICT, note.label(), "the Optional around it"));
    return slot(
        content,
        passed.plus(inside.only(note -> !Presence.speaksOfNull(note))),
        Traits.NONE,
        false);
  }

  private Form transformed(Note note, TypeMirror type, Slot result) {
    TypeElement transformer = UserCode.transformer(note, type, site);
    if (transformer == null) {
      return new Form.Opaque();
    }
    if (transformers.contains(transformer)) {
      report.add(Problem.TRANSFORM_CYCLE, transformer.getSimpleName());
      return new Form.Opaque();
    }
    TypeElement owner = Wires.owner(transformer, site);
    Slot wire = wire(transformer, owner != null ? site.silent() : site);
    if (owner != null && site.canReach(owner)) {
      Form form = new Form.Nested(owner, Wires.names(owner), List.of(), !wire.isWrittenAsJson());
      wire = Slot.plain(form, wire.type());
    }
    return new Form.Transformed(ClassName.get(transformer), wire, result);
  }

  /** Reads the input type of a transformer. */
  Slot wire(TypeElement transformer, Site at) {
    Set<TypeElement> open = new HashSet<>(transformers);
    open.add(transformer);
    return new SlotReader(at, false, false, open).argument(Wires.type(transformer, at), false);
  }

  private Form form(TypeMirror type) {
    Class<?> scalar = TypeKinds.scalar(type);
    if (scalar != null) {
      return new Form.Scalar(scalar);
    }
    if (type.getKind() == TypeKind.ERROR) {
      report.add(Problem.UNRESOLVED, Mirrors.shortName(type));
      return new Form.Opaque();
    }
    if (type instanceof TypeVariable variable) {
      return target
          ? new Form.Opaque()
          : new Form.Variable(variable.asElement().getSimpleName().toString());
    }
    if (type instanceof ArrayType array) {
      // No code can create an array of a type variable.
      return Placement.innermost(array).getKind() == TypeKind.TYPEVAR
          ? refuse(Problem.UNSUPPORTED_TYPE, type)
          : new Form.Sequence(
              Form.Container.ARRAY,
              inner(array.getComponentType(), Placement.onElement(array), nullByDefault));
    }
    return declared((DeclaredType) type);
  }

  private Form declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    if (!site.canReach(element)) {
      return new Form.Opaque();
    }
    if (isRaw(type)) {
      report.add(Problem.RAW_TYPE, element.getSimpleName());
      return new Form.Opaque();
    }
    return switch (element.getQualifiedName().toString()) {
      case "java.util.List", "java.util.Collection" ->
          new Form.Sequence(Form.Container.LIST, argument(arguments.get(0), nullByDefault));
      case "java.util.Set" ->
          new Form.Sequence(Form.Container.SET, argument(arguments.get(0), nullByDefault));
      case "java.util.Map" ->
          new Form.Mapping(key(arguments.get(0)), argument(arguments.get(1), nullByDefault));
      case "dev.assay.Patch" -> refuse(Problem.MISPLACED_PATCH, type);
      default ->
          element.getKind() == ElementKind.ENUM
              ? new Form.Enumerated(EnumReader.read(element, site))
              : nested(type, element);
    };
  }

  private Form nested(DeclaredType type, TypeElement element) {
    if (Settings.of(element) == null) {
      Form form =
          refuse(
              Settings.canBeParseable(element) ? Problem.NOT_PARSEABLE : Problem.UNSUPPORTED_TYPE,
              type);
      Strays.inArguments(type, target ? report : new Report(element));
      return form;
    }
    if (site.reader().isOutdated(element)) {
      return refuse(Problem.UNRESOLVED, type);
    }
    Names names = Settings.names(element);
    if (!site.reader().isSource(element) && site.reader().find(element, names.parser()) == null) {
      return refuse(Problem.NOT_GENERATED, type);
    }
    if (type.getTypeArguments().stream()
        .anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
      return refuse(Problem.WILDCARD, type);
    }
    List<Slot> arguments =
        type.getTypeArguments().stream().map(argument -> argument(argument, false)).toList();
    return new Form.Nested(element, names, arguments, TypeKinds.isReadFromText(type, site));
  }

  private Form refuse(Problem problem, TypeMirror type) {
    if (!target) {
      report.add(problem, Mirrors.shortName(type));
    }
    return new Form.Opaque();
  }

  private static boolean isRaw(TypeMirror type) {
    TypeElement element = Mirrors.element(type);
    return element != null
        && !element.getTypeParameters().isEmpty()
        && ((DeclaredType) type).getTypeArguments().isEmpty();
  }
}
