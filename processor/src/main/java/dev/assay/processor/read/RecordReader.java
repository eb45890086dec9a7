package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Alias;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Name;
import dev.assay.annotations.Required;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.DefaultValue;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a record and its components. */
final class RecordReader {
  private final ReadContext context;
  private final Settings settings;
  private final TypeElement record;
  private final AnnotationSet annotations;
  private final Javadoc javadoc;
  private final JacksonGetters getters;
  private final TransformerTable transformers;

  /** The keys and Java names that Jackson's annotations list as never to be read. */
  private final List<String> protectedNames;

  private final UnaryOperator<String> naming;
  private final Shape shape;
  private final List<CheckModel> providerChecks = new ArrayList<>();

  /**
   * How each component with Jakarta constraints is read if they are checked after the constructor.
   */
  private final Map<String, Supplier<TypeUse>> unchecked = new LinkedHashMap<>();

  RecordReader(ReadContext context, Settings settings) {
    this.context = context;
    this.settings = settings;
    record = context.owner();
    shape = JacksonValues.isBareValue(record) ? Shape.VALUE : settings.shape();
    annotations = AnnotationSet.on(record);
    javadoc = new Javadoc(context.reader().elements.getDocComment(record));
    transformers = TransformerTable.of(settings, context);
    getters = new JacksonGetters(record);
    protectedNames = new ArrayList<>(JacksonAnnotations.ignoredNames(record));
    naming = JacksonAnnotations.naming(record, settings, context.report());
    protectedNames.addAll(getters.readOnlyKeys());
  }

  RecordModel read() {
    List<AnnotationSet> declared = ComponentAnnotations.of(record);
    List<ComponentModel> components = new ArrayList<>();
    boolean hasJakarta = false;
    for (RecordComponentElement component : record.getRecordComponents()) {
      VariableElement field = ComponentAnnotations.field(record, component);
      AnnotationSet own = declared.get(components.size());
      components.add(component(field, own, context.at(field)));
      hasJakarta |=
          Stream.concat(
                  Stream.of(own), Mirrors.withContainedTypes(field.asType()).map(AnnotationSet::on))
              .anyMatch(ForeignAnnotations::hasJakartaConstraint);
    }
    if (hasJakarta && !settings.statesNullable()) {
      context.report().add(Problem.NULL_POLICY, record.getSimpleName());
    }
    ForeignAnnotations.checkMembers(context);
    List<CheckModel> onRecord = JakartaChecks.read(context);
    return new RecordModel(
        context.reader().info(record, components.stream().map(ComponentModel::typeUse).toList()),
        Settings.names(record),
        Mirrors.variables(record),
        TraitReader.ofType(record, context),
        shape,
        rejectsUnknown(),
        ignoredKeys(components),
        shape == Shape.OBJECT ? Tags.ownTags(record, context) : List.of(),
        List.copyOf(components),
        Stream.of(providerChecks, CheckReader.read(context), onRecord)
            .flatMap(List::stream)
            .toList(),
        annotations.all(ExactlyOne.class).stream()
            .map(
                annotation ->
                    new RecordModel.ExactlyOneRule(
                        annotation.list("value", String.class), annotation.text("message")))
            .toList(),
        UserCode.refinements(annotations, record.asType(), context),
        Constructions.read(
            context,
            unchecked,
            onRecord,
            shape == Shape.OBJECT && !(onRecord.isEmpty() && providerChecks.isEmpty())));
  }

  private boolean rejectsUnknown() {
    // A fallback is there to take what is unknown, whatever its union does.
    return JacksonAnnotations.rejectsUnknown(record, settings)
        && (settings.own() || !Tags.isFallback(record));
  }

  private List<String> ignoredKeys(List<ComponentModel> components) {
    Set<String> keys = new LinkedHashSet<>(protectedNames);
    if (rejectsUnknown()) {
      keys.addAll(getters.droppedKeys(naming));
    }
    for (ComponentModel component : components) {
      if (component.role() == Role.IGNORED) {
        keys.add(component.key());
        // Jackson drops the name that the component would have without its @JsonProperty too.
        if (rejectsUnknown()) {
          keys.add(naming.apply(component.name()));
        }
      }
    }
    components.stream()
        .filter(c -> c.role() == Role.KEYED)
        .forEach(c -> c.spellings().forEach(keys::remove));
    return List.copyOf(keys);
  }

  private ComponentModel component(VariableElement field, AnnotationSet own, ReadContext at) {
    String name = field.getSimpleName().toString();
    TypeMirror type = field.asType();
    AnnotationSet declared =
        Translations.apply(shape == Shape.OBJECT ? getters.annotationsOf(name, own) : own, type)
            .only(
                annotation ->
                    !(shape == Shape.VALUE && JacksonAnnotations.is(annotation, "JsonValue")));
    AnnotationSet all = declared.plus(AnnotationSet.on(type));
    String key =
        KeyNames.given(own.has(Name.class) ? own : all, at.report())
            .orElseGet(() -> naming.apply(name));
    if (JacksonAnnotations.isIgnored(all)
        || protectedNames.contains(key)
        || protectedNames.contains(name)) {
      return ignored(field, key, all, at);
    }
    all.only(Contexts::isContext)
        .list()
        .forEach(annotation -> at.report().add(Problem.CONTEXT_PLACE));
    Role role =
        all.has(Flatten.class) ? Role.FLATTENED : all.has(Rest.class) ? Role.REST : Role.KEYED;
    boolean nullableByDefault = settings.nullable() && role == Role.KEYED && shape != Shape.VALUE;
    TransformerTable table = role == Role.FLATTENED ? TransformerTable.EMPTY : transformers;
    ForeignComponent foreign = new ForeignComponent(at, field, declared, settings, table);
    Function<ReadContext, TypeUse> read =
        reporting -> {
          TypeUse use =
              new TypeUseReader(reporting, settings.nullable(), table, foreign)
                  .component(type, declared, javadoc.param(name), nullableByDefault);
          Map<String, Object> keywords = SpringAnnotations.keywords(all, use);
          return keywords.isEmpty() ? use : use.withTraits(use.traits().withMeta(keywords));
        };
    TypeUse typeUse = read.apply(at);
    foreign.providerCheck(typeUse).ifPresent(providerChecks::add);
    // A parser has no validator for a type argument, so it cannot check such a component later.
    if (role == Role.KEYED
        && settings.nullable()
        && foreign.hasConstraints()
        && Mirrors.withContainedTypes(type).noneMatch(part -> part.getKind() == TypeKind.TYPEVAR)) {
      unchecked.put(
          name, () -> foreign.withoutConstraints(() -> read.apply(at.withoutReporting())));
    }
    if (Tags.holdsTagAsText(record, key)) {
      typeUse = typeUse.within(Traits.COERCE);
    }
    if (all.has(Fallback.class)) {
      at.report().add(Problem.FALLBACK_PLACE);
    }
    if (role != Role.KEYED) {
      checkKeyless(role, all, typeUse, type, at.report());
    }
    if (role == Role.FLATTENED && !rejectsUnknown()) {
      warnOfLostRejection(name, typeUse, at.report());
    }
    // Jackson ignores @BindParam, so it is only an alias in a record that looks meant for JSON too.
    Optional<String> bound =
        SpringAnnotations.parameterName(all)
            .filter(wanted -> !all.has(Name.class) && !isOthersKey(wanted, name));
    String parameter =
        bound
            .filter(unused -> !settings.flag("encodable") && !JacksonValues.hasAnnotations(record))
            .orElse(key);
    DefaultValue fallback = DefaultReader.read(all, type, at);
    boolean takesNull = typeUse.takesNull() || (fallback != null && fallback.implied());
    return new ComponentModel(
        new ElementLocation(field),
        name,
        role,
        role == Role.FLATTENED ? all.all(Flatten.class).get(0).text("prefix") : parameter,
        Stream.concat(
                Stream.of(key, bound.orElse(key))
                    .distinct()
                    .filter(other -> !other.equals(parameter)),
                KeyNames.aliases(all).stream())
            .filter(alias -> !protectedNames.contains(alias))
            .toList(),
        typeUse,
        all.has(Required.class) || (takesNull && JacksonAnnotations.isRequired(all)),
        fallback,
        Mirrors.has(field, Deprecated.class.getName()));
  }

  /** Version 0.1.0 ignored {@code @BindParam}, so it must not take another component's key away. */
  private boolean isOthersKey(String key, String component) {
    return record.getRecordComponents().stream()
        .map(other -> other.getSimpleName().toString())
        .anyMatch(other -> !other.equals(component) && naming.apply(other).equals(key));
  }

  private ComponentModel ignored(
      VariableElement field, String key, AnnotationSet all, ReadContext at) {
    Stream.concat(Stream.of(all), Mirrors.withContainedTypes(field.asType()).map(AnnotationSet::on))
        .flatMap(place -> place.list().stream())
        .filter(
            annotation ->
                !Translations.isTranslation(annotation) && !annotation.simpleName().equals("Null"))
        .filter(
            annotation ->
                annotation.isAssays()
                    || annotation.isJakartaConstraint()
                    || HandOver.isForProvider(annotation, at))
        .findFirst()
        .ifPresent(annotation -> at.report().add(Problem.IGNORED_COMPONENT, annotation.label()));

    TypeUse typeUse = TypeUse.plain(new TypeModel.OpaqueType(), Mirrors.typeName(field.asType()));
    return new ComponentModel(
        new ElementLocation(field),
        field.getSimpleName().toString(),
        Role.IGNORED,
        key,
        List.of(),
        typeUse,
        false,
        null,
        false);
  }

  private void checkKeyless(
      Role role, AnnotationSet all, TypeUse typeUse, TypeMirror type, Report report) {
    String label = role == Role.FLATTENED ? "@Flatten" : "@Rest";
    for (AnnotationValues annotation : all.list()) {
      if (annotation.is(Name.class)
          || annotation.is(Alias.class)
          || ComponentAnnotations.isOnlyForComponents(annotation)
          || (role == Role.FLATTENED && annotation.is(Rest.class))) {
        report.add(Problem.NO_KEY, annotation.label(), label);
      }
    }
    boolean fits =
        role == Role.FLATTENED
            ? typeUse.typeModel() instanceof TypeModel.ParseableType nested
                && context
                    .reader()
                    .element(nested.name())
                    .filter(RecordReader::isObject)
                    .isPresent()
            : typeUse.typeModel() instanceof TypeModel.MapType map
                && Mirrors.nameOf(type).equals(Map.class.getName())
                && map.key().type().equals(ClassName.get(String.class));
    if ((!fits || typeUse.nullable()) && !report.hasErrorHere()) {
      report.add(
          role == Role.FLATTENED ? Problem.FLATTEN_TYPE : Problem.REST_TYPE,
          (typeUse.nullable() ? "@Nullable " : "") + Mirrors.shortName(type));
    }
  }

  /** Only the record that owns an object can know which of its keys are unknown. */
  private void warnOfLostRejection(String component, TypeUse flattened, Report report) {
    TypeElement type =
        flattened.typeModel() instanceof TypeModel.ParseableType nested
            ? context.reader().element(nested.name()).orElse(null)
            : null;
    Settings other = type == null ? null : Settings.of(type);
    if (type != null
        && other != null
        && JacksonAnnotations.rejectsUnknown(type, other)
        && !report.hasErrorHere()) {
      report.add(Problem.FLATTEN_UNKNOWN, type.getSimpleName(), component, record.getSimpleName());
    }
  }

  private static boolean isObject(TypeElement type) {
    Settings other = Settings.of(type);
    return type.getKind() == ElementKind.RECORD && other != null && other.shape() == Shape.OBJECT;
  }
}
