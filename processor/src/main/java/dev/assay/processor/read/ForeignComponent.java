package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Transform;
import dev.assay.processor.catalogue.Equivalents;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Conversion;
import dev.assay.processor.model.ProviderCheck;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UserClass;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What other libraries' annotations and types mean for one component. */
final class ForeignComponent {
  private static final Set<String> CONTAINERS =
      Stream.of(
              List.class,
              Collection.class,
              Set.class,
              SortedSet.class,
              EnumSet.class,
              Map.class,
              SortedMap.class,
              EnumMap.class)
          .map(Class::getName)
          .collect(Collectors.toSet());

  private static final Set<String> UPLOADS =
      Set.of(
          "org.springframework.web.multipart.MultipartFile",
          "org.springframework.http.codec.multipart.FilePart",
          "org.springframework.http.codec.multipart.Part");

  private static final Pattern JDK_VALUES =
      Pattern.compile("java\\.((util|time|sql)\\..*|net\\.URL|lang\\.(CharSequence|Number))");

  private final ReadContext context;
  private final VariableElement field;
  private final List<AnnotationValues> annotations;

  /** The types in the component that Assay has no way to read. */
  private final List<TypeMirror> unreadable;

  private final boolean mapped;

  /** Whether Jakarta's constraints are left out, to be checked after the constructor. */
  private boolean unchecked;

  /**
   * Reports an error if the component needs the Jackson or validation module and that is missing.
   */
  ForeignComponent(
      ReadContext context,
      VariableElement field,
      AnnotationSet declared,
      Settings settings,
      TransformerTable transformers) {
    this.context = context;
    this.field = field;
    TypeMirror type = field.asType();
    annotations =
        Mirrors.withContainedTypes(type)
            .map(part -> Translations.apply(AnnotationSet.on(part), part))
            .reduce(declared, AnnotationSet::plus)
            .list();
    boolean transformed =
        annotations.stream().anyMatch(annotation -> annotation.is(Transform.class));
    unreadable =
        transformed
            ? List.of()
            : Mirrors.withContainedTypes(type)
                .filter(part -> transformers.find(part) == null && isUnreadable(part))
                .toList();

    Optional<AnnotationValues> forMapper =
        annotations.stream().filter(HandOver::isForMapper).findFirst();
    Optional<TypeMirror> marked =
        unreadable.stream()
            .filter(part -> !isSupplied(part) && isMarked(part, settings))
            .findFirst();
    boolean possible =
        !transformed
            && !declared.has(Flatten.class)
            && !declared.has(Rest.class)
            && Mirrors.withContainedTypes(type)
                .noneMatch(
                    part ->
                        part.getKind() == TypeKind.TYPEVAR
                            || Mirrors.nameOf(part).startsWith("dev.assay.Patch")
                            || TypeKinds.isResult(part));
    mapped = possible && (forMapper.isPresent() || marked.isPresent());
    if (mapped && !HandOver.hasMapper(context)) {
      context
          .report()
          .add(
              Problem.NEEDS_JACKSON_MODULE,
              forMapper
                  .map(AnnotationValues::label)
                  .orElseGet(() -> Mirrors.shortName(marked.orElseThrow())),
              forMapper
                  .map(annotation -> Equivalents.of(annotation.type()))
                  .orElse("Make the type @Parseable, or read it with @Transform"));
    }
    if (!context.report().hasErrorHere()) {
      forProvider().forEach(annotation -> HandOver.requireProvider(annotation, context));
    }
  }

  private boolean isUnreadable(TypeMirror type) {
    TypeElement element = type.getKind() == TypeKind.DECLARED ? Mirrors.element(type) : null;
    if (element == null || TypeKinds.scalar(type) != null || Settings.of(element) != null) {
      return false;
    }
    if (element.getKind() == ElementKind.ENUM) {
      return JacksonValues.isCustomised(element) && JacksonValues.ofEnum(element, context) == null;
    }
    return !CONTAINERS.contains(Mirrors.nameOf(type))
        && TypeKinds.optional(type) == null
        && !TypeKinds.isPatch(type)
        && !TypeKinds.isResult(type);
  }

  /**
   * Returns whether annotations show that the mapper is meant to read a type. The JDK's value
   * classes cannot be annotated, so they count as marked in a record with {@code nullable = true},
   * which is Jakarta's style.
   */
  private boolean isMarked(TypeMirror type, Settings settings) {
    TypeElement element = Objects.requireNonNull(Mirrors.element(type));
    String name = Mirrors.nameOf(type);
    return hasValid()
        || name.contains(".jackson.databind.")
        || JacksonValues.hasAnnotations(element)
        || (JDK_VALUES.matcher(name).matches()
            && settings.nullable()
            && HandOver.hasMapper(context));
  }

  /**
   * Returns whether Spring supplies the finished value: an upload, or any component of a
   * {@code @ConfigurationProperties} record.
   */
  private boolean isSupplied(TypeMirror type) {
    return UPLOADS.contains(Mirrors.nameOf(type))
        || Stream.<Element>iterate(
                context.owner(), TypeElement.class::isInstance, Element::getEnclosingElement)
            .anyMatch(
                outer ->
                    Mirrors.has(
                        outer,
                        "org.springframework.boot.context.properties.ConfigurationProperties"));
  }

  private boolean hasValid() {
    return annotations.stream()
        .anyMatch(annotation -> annotation.type().equals("jakarta.validation.Valid"));
  }

  private boolean isHandedOver(TypeMirror type) {
    return (mapped || isSupplied(type)) && unreadable.contains(type);
  }

  private Stream<AnnotationValues> forProvider() {
    boolean opaque = unreadable.stream().anyMatch(this::isHandedOver);
    boolean ownConstraints =
        unreadable.stream()
            .filter(this::isHandedOver)
            .flatMap(part -> AnnotationSet.on(part).list().stream())
            .anyMatch(ForeignComponent::judgesValue);
    return annotations.stream()
        .filter(
            annotation ->
                HandOver.isForProvider(annotation, context)
                    || (opaque && annotation.type().equals("jakarta.validation.Valid"))
                    || (ownConstraints && judgesValue(annotation)));
  }

  private static boolean judgesValue(AnnotationValues annotation) {
    return annotation.isJakartaConstraint() && !Presence.isNullness(annotation);
  }

  /** Returns whether Hibernate Validator would check anything here. */
  boolean hasConstraints() {
    return annotations.stream().anyMatch(AnnotationValues::isJakartaConstraint)
        || forProvider().findAny().isPresent();
  }

  /** Returns the call of the provider, if the component needs one. */
  Optional<CheckModel> providerCheck(TypeUse use) {
    if (forProvider().findAny().isEmpty()) {
      return Optional.empty();
    }
    boolean secret =
        use.descendants().anyMatch(part -> part.traits().secret())
            || Secrecy.holdsSecret(field.asType());
    boolean cascade = hasValid() && unreadable.stream().anyMatch(this::isHandedOver);
    Set<String> handedOver = forProvider().map(AnnotationValues::label).collect(Collectors.toSet());
    List<String> own =
        annotations.stream()
            .filter(
                annotation ->
                    annotation.isJakartaConstraint() && !handedOver.contains(annotation.label()))
            .flatMap(
                annotation ->
                    Stream.concat(
                        Stream.of(annotation.simpleName()), Stream.ofNullable(annotation.bundle())))
            .distinct()
            .toList();
    ProviderCheck call = new ProviderCheck(field.getSimpleName().toString(), own, cascade, secret);
    return Optional.of(HandOver.check(call, List.of(use.type()), field, context.owner()));
  }

  /** Runs {@code read} with the component's Jakarta constraints and refinements left out. */
  TypeUse withoutConstraints(Supplier<TypeUse> read) {
    unchecked = true;
    try {
      return read.get();
    } finally {
      unchecked = false;
    }
  }

  /** Returns the annotations of one type in the component that Assay itself acts on. */
  AnnotationSet kept(AnnotationSet written, TypeMirror type) {
    return Translations.apply(written, type)
        .only(
            annotation ->
                !HandOver.isForProvider(annotation, context)
                    && !(unchecked
                        && (annotation.isJakartaConstraint() || annotation.is(Refine.class)))
                    && !(mapped && HandOver.isForMapper(annotation))
                    && !(isHandedOver(type) && judgesValue(annotation)));
  }

  /** Returns how the outermost type or one inside it is converted, or null if Assay reads it. */
  TypeModel.@Nullable TransformedType conversion(TypeMirror type, Supplier<TypeUse> target) {
    if (mapped) {
      return converted(
          new Conversion(Conversion.Kind.MAPPER, field.getSimpleName().toString(), null),
          context.owner(),
          Object.class,
          target);
    }
    TypeElement element = Mirrors.element(type);
    if (element != null && isHandedOver(type)) {
      return converted(
          new Conversion(Conversion.Kind.SUPPLIED, "", null), element, String.class, target);
    }
    JacksonValues.EnumCodes codes =
        element != null && element.getKind() == ElementKind.ENUM && Settings.of(element) == null
            ? JacksonValues.ofEnum(element, context)
            : null;
    return element == null || codes == null
        ? null
        : converted(codes.conversion(), element, codes.type(), target);
  }

  private static TypeModel.TransformedType converted(
      Conversion conversion, TypeElement owner, Class<?> input, Supplier<TypeUse> target) {
    Traits traits =
        UPLOADS.contains(owner.getQualifiedName().toString())
            ? Traits.NONE.withMeta(Map.of("format", "binary"))
            : Traits.NONE;
    return new TypeModel.TransformedType(
        new UserClass(ClassName.get(owner), List.of(), Map.of(), ""),
        conversion.writer() != null,
        new TypeUse(
            new TypeModel.ScalarType(input),
            ClassName.get(input),
            false,
            traits,
            Checks.NONE,
            List.of()),
        target.get(),
        conversion);
  }
}
