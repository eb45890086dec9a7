package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Split;
import dev.assay.annotations.Transform;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Reads a type with its annotations, at any depth. */
final class TypeUseReader {
  private final ReadContext context;
  private final Report report;

  /** Whether items and map values may be null by default, as in Jakarta Validation. */
  private final boolean itemsNullable;

  /** Whether this is a transformer's result, which may be of any type. */
  private final boolean inTransformerResult;

  /** The transformers whose input is being read. */
  private final Set<TypeElement> openTransformers;

  /** The transformers that apply without a {@code @Transform}. */
  private final TransformerTable implicit;

  /** What other libraries say of the component that is being read; null outside of one. */
  private final @Nullable ForeignComponent foreign;

  TypeUseReader(ReadContext context, boolean itemsNullable, TransformerTable implicit) {
    this(context, itemsNullable, implicit, null);
  }

  TypeUseReader(
      ReadContext context,
      boolean itemsNullable,
      TransformerTable implicit,
      @Nullable ForeignComponent foreign) {
    this(context, itemsNullable, implicit, foreign, false, Set.of());
  }

  private TypeUseReader(
      ReadContext context,
      boolean itemsNullable,
      TransformerTable implicit,
      @Nullable ForeignComponent foreign,
      boolean inTransformerResult,
      Set<TypeElement> openTransformers) {
    this.context = context;
    this.report = context.report();
    this.itemsNullable = itemsNullable;
    this.implicit = implicit;
    this.foreign = foreign;
    this.inTransformerResult = inTransformerResult;
    this.openTransformers = openTransformers;
  }

  /** {@code nullableByDefault} is whether the component itself may be null without saying so. */
  TypeUse component(
      TypeMirror type,
      AnnotationSet declared,
      @Nullable String javadoc,
      boolean nullableByDefault) {
    AnnotationSet annotations = declared.plus(AnnotationPlacement.before(type));
    Traits traits =
        TraitReader.read(
            annotations.plus(AnnotationPlacement.insideWrappers(type)), javadoc, report);
    if (!TypeKinds.isPatch(type) || ((DeclaredType) type).getTypeArguments().isEmpty()) {
      return typeUse(type, annotations, traits, nullableByDefault);
    }
    TypeMirror content = ((DeclaredType) type).getTypeArguments().get(0);
    TypeUse inner =
        typeUse(
            bound(content),
            annotations.plus(onArgument(AnnotationPlacement.before(content))),
            Traits.NONE,
            nullableByDefault);
    return new TypeUse(
        new TypeModel.PatchType(inner),
        Mirrors.typeName(type),
        false,
        traits,
        Checks.NONE,
        List.of());
  }

  /** Reads a type argument, or the element of an array, whose annotations are given. */
  TypeUse inner(TypeMirror type, AnnotationSet annotations, boolean nullableByDefault) {
    Traits traits =
        TraitReader.read(annotations.plus(AnnotationPlacement.insideWrappers(type)), null, report);
    TypeUse typeUse = typeUse(type, onArgument(annotations), traits, nullableByDefault);
    // Inside a transformer's result, values are only checked.
    if (inTransformerResult
        && !report.hasErrorHere()
        && typeUse.descendants().anyMatch(TypeUseReader::affectsReading)) {
      report.add(Problem.TRANSFORM_READER);
    }
    return typeUse;
  }

  private static boolean affectsReading(TypeUse typeUse) {
    return typeUse.typeModel() instanceof TypeModel.TransformedType
        || typeUse.typeModel() instanceof TypeModel.JsonTextType
        || typeUse.checks().changesStrictInput()
        || !typeUse.checks().normalisers().isEmpty()
        || !typeUse.traits().nullIf().isEmpty();
  }

  private AnnotationSet onArgument(AnnotationSet annotations) {
    for (AnnotationValues annotation :
        annotations.only(ComponentAnnotations::isOnlyForComponents).list()) {
      report.add(Problem.MISPLACED, annotation.label(), "a type argument");
    }
    return annotations;
  }

  TypeUse argument(TypeMirror written, boolean nullableByDefault) {
    return inner(bound(written), AnnotationPlacement.before(written), nullableByDefault);
  }

  TypeMirror bound(TypeMirror type) {
    if (!(type instanceof WildcardType wildcard)) {
      return type;
    }
    if (wildcard.getSuperBound() != null && !inTransformerResult) {
      report.add(Problem.WILDCARD, Mirrors.shortName(type));
    }
    return wildcard.getExtendsBound() != null
        ? wildcard.getExtendsBound()
        : context.reader().elements.getTypeElement("java.lang.Object").asType();
  }

  private TypeUse typeUse(
      TypeMirror type, AnnotationSet written, Traits given, boolean nullableByDefault) {
    AnnotationSet annotations = foreign == null ? written : foreign.kept(written, type);
    Traits traits = given.withAbsentMessage(Presence.absentMessage(type, annotations));
    annotations.reportUnresolved(report);
    annotations.list().forEach(annotation -> ForeignAnnotations.checkOnValue(annotation, report));
    for (AnnotationValues annotation :
        annotations.only(ComponentAnnotations::isOnlyForRecords).list()) {
      report.add(Problem.MISPLACED, annotation.label(), "a value");
    }
    TypeName name = Mirrors.typeName(type);
    Class<?> wrapper = TypeKinds.optional(type);
    if (wrapper != null && !Mirrors.isRaw(type)) {
      TypeModel typeModel =
          new TypeModel.OptionalType(wrapper, content(wrapper, (DeclaredType) type, annotations));
      boolean nullable =
          annotations.named("Nullable").isPresent()
              || (nullableByDefault && annotations.named("NotNull").isEmpty());
      return new TypeUse(typeModel, name, nullable, traits, Checks.NONE, List.of());
    }
    if (TypeKinds.isResult(type)
        && !Mirrors.isRaw(type)
        && !inTransformerResult
        && !annotations.has(Transform.class)) {
      return result((DeclaredType) type, annotations, traits, nullableByDefault);
    }
    boolean nullable = Presence.isNullable(type, annotations, nullableByDefault, report);
    if (annotations.has(JsonText.class)) {
      TypeUse content =
          typeUse(
              type,
              annotations.only(each -> !each.is(JsonText.class) && !Presence.isNullness(each)),
              Traits.NONE,
              false);
      return new TypeUse(
          new TypeModel.JsonTextType(content), name, nullable, traits, Checks.NONE, List.of());
    }
    Optional<AnnotationValues> transform = annotations.one(Transform.class, report);
    TypeMirror listed = implicit.find(type);
    TypeUseReader results =
        new TypeUseReader(
            context, itemsNullable, TransformerTable.EMPTY, foreign, true, openTransformers);
    if (transform.isEmpty() && listed == null) {
      TypeModel converted =
          foreign == null || inTransformerResult
              ? null
              : foreign.conversion(
                  type,
                  () ->
                      constrained(results.typeModel(type), type, annotations, false, Traits.NONE));
      if (converted != null) {
        return new TypeUse(converted, name, nullable, traits, Checks.NONE, List.of());
      }
      TypeModel typeModel = ListNotations.apply(typeModel(type), type, annotations, report);
      return constrained(typeModel, type, annotations, nullable, withEnumTraits(traits, typeModel));
    }
    context.checkAllAccessible(type);
    TypeUse result = constrained(results.typeModel(type), type, annotations, false, Traits.NONE);
    // On a String the reader only adds a coercion, so the checks work without it.
    boolean hasReader =
        result.checks().changesStrictInput() && !name.equals(ClassName.get(String.class));
    if (hasReader || annotations.has(Split.class) || annotations.has(OneOrMany.class)) {
      report.add(Problem.TRANSFORM_READER);
    }
    // TransformerTable has already reported the errors of a listed transformer.
    UserCode.Transformation transformation =
        transform.isPresent()
            ? UserCode.transformer(
                SetUse.NamedClass.of(transform.get()), transform.get().label(), type, context)
            : UserCode.transformer(
                new SetUse.NamedClass(Objects.requireNonNull(listed), null),
                TransformerTable.LABEL,
                type,
                context.withoutReporting());
    return new TypeUse(
        transformed(transformation, result), name, nullable, traits, Checks.NONE, List.of());
  }

  /**
   * Annotations written before a {@code Result} apply to its content, whose issues it then holds.
   */
  private TypeUse result(
      DeclaredType type, AnnotationSet outer, Traits traits, boolean nullableByDefault) {
    TypeMirror written = type.getTypeArguments().get(0);
    AnnotationSet inside = AnnotationPlacement.before(written);
    Traits own =
        TraitReader.read(
            inside.plus(AnnotationPlacement.insideWrappers(bound(written))), null, report);
    TypeUse content =
        typeUse(
            bound(written), outer.plus(onArgument(inside)), own.within(traits), nullableByDefault);
    return new TypeUse(
        new TypeModel.ResultType(content),
        Mirrors.typeName(type),
        false,
        traits.withAbsentMessage(null),
        Checks.NONE,
        List.of());
  }

  /** An enum is read inline where it is used, so the traits of its type apply there. */
  private static Traits withEnumTraits(Traits traits, TypeModel typeModel) {
    return typeModel instanceof TypeModel.EnumType named
        ? traits.within(named.model().traits())
        : traits;
  }

  private TypeUse constrained(
      TypeModel typeModel,
      TypeMirror type,
      AnnotationSet annotations,
      boolean nullable,
      Traits traits) {
    TypeName name = Mirrors.typeName(type);
    if (typeModel instanceof TypeModel.OpaqueType && report.hasErrorHere()) {
      return new TypeUse(typeModel, name, nullable, traits, Checks.NONE, List.of());
    }
    List<AnnotationValues> constraints =
        annotations.only(annotation -> Constraints.knows(annotation.type())).list();
    Checks checks = context.reader().constraints.resolve(constraints, typeModel, name, report);
    return new TypeUse(
        typeModel,
        name,
        nullable,
        traits,
        checks,
        UserCode.refinements(annotations, type, context));
  }

  private TypeUse content(Class<?> wrapper, DeclaredType type, AnnotationSet outer) {
    AnnotationSet passed = outer.only(annotation -> !Presence.isNullness(annotation));
    if (wrapper != Optional.class) {
      TypeKind kind =
          TypeKind.valueOf(wrapper.getSimpleName().substring(8).toUpperCase(Locale.ROOT));
      return typeUse(context.reader().types.getPrimitiveType(kind), passed, Traits.NONE, false);
    }
    TypeMirror content = bound(type.getTypeArguments().get(0));
    if (TypeKinds.optional(content) != null) {
      report.add(Problem.NESTED_OPTIONAL);
      return TypeUse.plain(new TypeModel.OpaqueType(), Mirrors.typeName(content));
    }
    AnnotationSet inside = onArgument(AnnotationPlacement.before(type.getTypeArguments().get(0)));
    inside
        .named("NotNull")
        .ifPresent(
            annotation ->
                report.add(Problem.CONFLICT, annotation.label(), "the Optional around it"));
    return typeUse(
        content,
        passed.plus(inside.only(annotation -> !Presence.isNullness(annotation))),
        Traits.NONE,
        false);
  }

  private TypeModel transformed(UserCode.@Nullable Transformation transformation, TypeUse result) {
    if (transformation == null) {
      return new TypeModel.OpaqueType();
    }
    TypeElement transformer = transformation.element();
    if (openTransformers.contains(transformer)) {
      report.add(Problem.TRANSFORM_CYCLE, transformer.getSimpleName());
      return new TypeModel.OpaqueType();
    }
    TypeElement owner = TransformerInputs.owner(transformer, context);
    TypeUse input = input(transformer, owner != null ? context.withoutReporting() : context);
    if (owner != null && context.checkAccessible(owner)) {
      TypeModel typeModel =
          context
              .reader()
              .parseableType(
                  owner,
                  TransformerInputs.names(owner, context),
                  List.of(),
                  !input.isWrittenAsJson());
      input = TypeUse.plain(typeModel, input.type());
    }
    return new TypeModel.TransformedType(
        transformation.instance(),
        TransformerInputs.encodes(transformer, result.type(), context),
        input,
        result,
        null);
  }

  /** Reads the input type of a transformer. */
  TypeUse input(TypeElement transformer, ReadContext at) {
    Set<TypeElement> open = new HashSet<>(openTransformers);
    open.add(transformer);
    return new TypeUseReader(at, false, TransformerTable.EMPTY, null, false, open)
        .argument(TransformerInputs.type(transformer, at), false);
  }

  private TypeModel typeModel(TypeMirror type) {
    return new TypeModelReader(this, context, itemsNullable, inTransformerResult).read(type);
  }
}
