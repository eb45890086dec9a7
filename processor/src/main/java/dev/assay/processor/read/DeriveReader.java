package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.assay.Patch;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Construction;
import dev.assay.processor.model.Derivation;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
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
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Makes the model of a derived record from that of its origin. The record is written in one round,
 * and in the next, when other types can name it, it gets its parser like any other.
 */
final class DeriveReader {
  private final RecordModel origin;
  private final AnnotationValues annotation;
  private final ReadContext context;
  private final ClassName name;
  private final Set<String> deep = new HashSet<>();
  private final Set<String> withoutOptions = new HashSet<>();

  /** The partial records that this one refers to and that have not been generated yet. */
  private final List<ClassName> awaited = new ArrayList<>();

  private DeriveReader(RecordModel origin, AnnotationValues annotation, ReadContext context) {
    this.origin = origin;
    this.annotation = annotation;
    this.context = context;
    name = nameOf(ElementLocation.typeOf(origin), annotation);
  }

  static ClassName nameOf(TypeElement origin, AnnotationValues annotation) {
    return ClassName.get(ClassName.get(origin).packageName(), annotation.text("name"));
  }

  static List<AnnotationValues> annotations(TypeElement origin) {
    return AnnotationSet.on(origin).all(Derive.class).stream()
        .filter(annotation -> Mirrors.isTypeName(annotation.text("name")))
        .toList();
  }

  /** Reads all that a record derives. */
  static List<Derivation> read(RecordModel origin, ReadContext context) {
    for (AnnotationValues annotation :
        AnnotationSet.on(ElementLocation.typeOf(origin)).all(Derive.class)) {
      if (!Mirrors.isTypeName(annotation.text("name"))) {
        context.report().add(Problem.DERIVE_NAME, annotation.text("name"));
      }
    }
    return annotations(ElementLocation.typeOf(origin)).stream()
        .map(annotation -> new DeriveReader(origin, annotation, context).derive())
        .toList();
  }

  /** Reads a derived record, whose errors have been reported at its origin. */
  static @Nullable RecordModel readGenerated(RecordModel origin, ReadContext context) {
    for (AnnotationValues annotation : annotations(ElementLocation.typeOf(origin))) {
      DeriveReader reader = new DeriveReader(origin, annotation, context.withoutReporting());
      if (reader.name.equals(ClassName.get(context.owner()))) {
        RecordModel derived = reader.derive().derived();
        reader.awaited.forEach(
            type -> context.report().at(origin.location()).add(Problem.UNRESOLVED, type));
        return derived;
      }
    }
    return null;
  }

  private Derivation derive() {
    boolean partial = annotation.flag("partial");
    if (partial && origin.shape() != Shape.OBJECT) {
      context.report().add(Problem.DERIVE_SHAPE, name.simpleName());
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
        // An omitted key must not reappear in the @Rest map.
        ignoredKeys.addAll(component.spellings());
      }
    }
    Set<String> names = components.stream().map(ComponentModel::name).collect(Collectors.toSet());
    TypeElement source = ElementLocation.typeOf(origin);
    TypeElement element =
        Objects.requireNonNullElse(context.reader().findDerived(source, name), source);
    RecordModel derived =
        new RecordModel(
            context
                .reader()
                .info(element, components.stream().map(ComponentModel::typeUse).toList()),
            GeneratedNames.of(name, "", origin.names().encodable()),
            origin.variables(),
            origin.traits().withoutExamples(),
            origin.shape(),
            origin.rejectsUnknown(),
            ignoredKeys,
            List.of(),
            components,
            origin.checks().stream()
                .filter(
                    check -> !check.parameters().isEmpty() && names.containsAll(check.parameters()))
                .filter(check -> Collections.disjoint(deep, check.parameters()))
                .map(check -> keptCheck(check, names, partial))
                .toList(),
            origin.exactlyOneRules().stream()
                .filter(rule -> !partial && names.containsAll(rule.components()))
                .toList(),
            List.of(),
            Construction.IMPLICIT);
    return new Derivation(origin, derived, partial, deep, withoutOptions);
  }

  private Set<String> kept() {
    List<String> all = origin.components().stream().map(ComponentModel::name).toList();
    List<String> pick = annotation.list("pick", String.class);
    List<String> omit = annotation.list("omit", String.class);
    for (String named : Stream.concat(pick.stream(), omit.stream()).toList()) {
      if (!all.contains(named)) {
        context
            .report()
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
      context.report().add(Problem.DERIVE_CHOICE, name.simpleName());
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
        check.location(),
        check.owner(),
        check.method(),
        check.parameters(),
        check.parameterTypes(),
        check.context(),
        at,
        check.code(),
        check.message(),
        check.returnsIssues(),
        wrapped,
        check.provider());
  }

  private boolean takesNoOptions(TypeUse partial) {
    return partial.core().typeModel() instanceof TypeModel.ParseableType nested
        && context
            .reader()
            .element(nested.name())
            .filter(
                type ->
                    !context.reader().isSource(type)
                        && ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                            .noneMatch(
                                method ->
                                    method.getSimpleName().contentEquals("applyTo")
                                        && method.getParameters().size() == 3))
            .isPresent();
  }

  private static boolean getsWrapped(ComponentModel component) {
    return component.role() == Role.KEYED && !component.typeUse().isPatch();
  }

  private ComponentModel patchOf(ComponentModel component) {
    TypeUse typeUse = component.typeUse();
    TypeUse partial = partialOf(typeUse);
    if (partial != null || component.role() == Role.REST) {
      // Rules on the whole value run after the patch is applied.
      deep.add(component.name());
      if (partial != null && takesNoOptions(partial)) {
        withoutOptions.add(component.name());
      }
      typeUse =
          partial != null
              ? partial
              : new TypeUse(
                  typeUse.typeModel(),
                  typeUse.type(),
                  false,
                  typeUse.traits(),
                  Checks.NONE,
                  List.of());
    } else if (component.role() == Role.FLATTENED
        && !context.report().at(component.location()).hasErrorHere()) {
      context.report().add(Problem.DERIVE_FLATTENED, name.simpleName(), component.name());
    }
    if (getsWrapped(component)) {
      Traits inner = Traits.NONE.withAbsentMessage(typeUse.traits().absentMessage());
      TypeUse content =
          new TypeUse(
              typeUse.typeModel(),
              typeUse.type().box(),
              typeUse.nullable(),
              inner,
              typeUse.checks(),
              typeUse.refinements());
      TypeName type = ParameterizedTypeName.get(ClassName.get(Patch.class), content.type());
      typeUse =
          new TypeUse(
              new TypeModel.PatchType(content),
              type,
              false,
              typeUse.traits().withAbsentMessage(null),
              Checks.NONE,
              List.of());
    }
    return new ComponentModel(
        component.location(),
        component.name(),
        component.role(),
        component.key(),
        component.aliases(),
        typeUse,
        false,
        null,
        component.deprecated());
  }

  /**
   * Returns the type with a nested record replaced by its first partial record, or null if it has
   * none.
   */
  private @Nullable TypeUse partialOf(TypeUse typeUse) {
    TypeModel typeModel;
    TypeName type;
    if (typeUse.typeModel() instanceof TypeModel.OptionalType maybe) {
      TypeUse content = partialOf(maybe.content());
      if (content == null) {
        return null;
      }
      typeModel = new TypeModel.OptionalType(Optional.class, content);
      type = ParameterizedTypeName.get(ClassName.get(Optional.class), content.type());
    } else if (typeUse.typeModel() instanceof TypeModel.ParseableType nested) {
      TypeElement record = context.reader().element(nested.name()).orElseThrow();
      Optional<AnnotationValues> first =
          annotations(record).stream().filter(other -> other.flag("partial")).findFirst();
      if (first.isEmpty()) {
        return null;
      }
      ClassName raw = nameOf(record, first.get());
      TypeElement element = context.reader().findDerived(record, raw);
      GeneratedNames names = GeneratedNames.of(raw, "", nested.names().encodable());
      if (element == null) {
        awaited.add(raw);
        typeModel = new TypeModel.ParseableType(names, nested.arguments(), false, null);
      } else {
        typeModel = context.reader().parseableType(element, names, nested.arguments(), false);
      }
      type =
          typeUse.type() instanceof ParameterizedTypeName generic
              ? ParameterizedTypeName.get(raw, generic.typeArguments().toArray(TypeName[]::new))
              : raw;
    } else {
      return null;
    }
    return new TypeUse(
        typeModel,
        type,
        typeUse.nullable(),
        typeUse.traits().withoutExamples(),
        Checks.NONE,
        List.of());
  }
}
