package dev.assay.processor.read;

import dev.assay.RawJson;
import dev.assay.annotations.Transform;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.Notation;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeModel.Container;
import dev.assay.processor.model.TypeModel.Order;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Encoders;
import dev.assay.spi.Scalars;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/** Decides which kind of value a type is. {@link TypeUseReader} reads the types inside it. */
final class TypeModelReader {
  private final TypeUseReader uses;
  private final ReadContext context;
  private final Report report;

  /** Whether items and map values may be null by default, as in Jakarta Validation. */
  private final boolean itemsNullable;

  /** Whether this is a transformer's result, which may be of any type. */
  private final boolean inTransformerResult;

  TypeModelReader(
      TypeUseReader uses, ReadContext context, boolean itemsNullable, boolean inTransformerResult) {
    this.uses = uses;
    this.context = context;
    this.report = context.report();
    this.itemsNullable = itemsNullable;
    this.inTransformerResult = inTransformerResult;
  }

  TypeModel read(TypeMirror type) {
    Class<?> scalar = TypeKinds.scalar(type);
    if (scalar != null) {
      return new TypeModel.ScalarType(scalar);
    }
    if (type.getKind() == TypeKind.ERROR) {
      report.add(Problem.UNRESOLVED, Mirrors.shortName(type));
      return new TypeModel.OpaqueType();
    }
    if (type instanceof TypeVariable variable) {
      return inTransformerResult
          ? new TypeModel.OpaqueType()
          : new TypeModel.VariableType(variable.asElement().getSimpleName().toString());
    }
    if (type instanceof ArrayType array) {
      // No code can create an array of a type variable.
      return AnnotationPlacement.innermost(array).getKind() == TypeKind.TYPEVAR
          ? refuse(Problem.UNSUPPORTED_TYPE, type)
          : new TypeModel.SequenceType(
              Container.ARRAY,
              Order.AS_GIVEN,
              item(array.getComponentType(), AnnotationPlacement.onElement(array)));
    }
    return declared((DeclaredType) type);
  }

  private TypeModel declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    if (!context.checkAccessible(element)) {
      return new TypeModel.OpaqueType();
    }
    if (Mirrors.isRaw(type)) {
      List<String> example = Collections.nCopies(element.getTypeParameters().size(), "String");
      report.add(Problem.RAW_TYPE, element.getSimpleName(), String.join(", ", example));
      return new TypeModel.OpaqueType();
    }
    return switch (element.getQualifiedName().toString()) {
      case "java.util.List", "java.util.Collection" ->
          new TypeModel.SequenceType(Container.LIST, Order.AS_GIVEN, item(arguments.get(0)));
      case "java.util.Set" ->
          new TypeModel.SequenceType(Container.SET, Order.AS_GIVEN, item(arguments.get(0)));
      case "java.util.SortedSet" -> sortedSet(type, Order.NATURAL);
      case "java.util.EnumSet" -> sortedSet(type, Order.ORDINAL);
      case "java.util.Map" ->
          new TypeModel.MapType(Order.AS_GIVEN, key(arguments.get(0)), item(arguments.get(1)));
      case "java.util.SortedMap" -> sortedMap(type, Order.NATURAL);
      case "java.util.EnumMap" -> sortedMap(type, Order.ORDINAL);
      case "dev.assay.Patch" -> refuse(Problem.MISPLACED_PATCH, type);
      default ->
          element.getKind() == ElementKind.ENUM
                  && !(inTransformerResult && JacksonValues.isCustomised(element))
              ? new TypeModel.EnumType(EnumReader.read(element, context))
              : nested(type, element);
    };
  }

  private TypeModel nested(DeclaredType type, TypeElement element) {
    if (Settings.of(element) == null) {
      TypeModel typeModel = refuse(whyUnreadable(element), type);
      MisplacedAnnotations.inArguments(
          type, inTransformerResult ? report : context.withoutReporting().report());
      return typeModel;
    }
    if (context.reader().isOutdated(element)) {
      return refuse(Problem.UNRESOLVED, type);
    }
    GeneratedNames names = Settings.names(element);
    if (!context.reader().isSource(element)
        && context.reader().find(element, names.parser()) == null) {
      return refuse(Problem.NOT_GENERATED, type);
    }
    if (type.getTypeArguments().stream()
        .anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
      return refuse(Problem.WILDCARD, type);
    }
    List<TypeUse> arguments =
        type.getTypeArguments().stream().map(argument -> uses.argument(argument, false)).toList();
    return context
        .reader()
        .parseableType(element, names, arguments, TypeKinds.isReadFromText(type, context));
  }

  /** A key becomes part of a path, so it is secret if anything in its type is. */
  private TypeUse key(TypeMirror type) {
    TypeUse key = uses.argument(type, false);
    return key.typeModel() instanceof TypeModel.ParseableType nested
            && context
                .reader()
                .element(nested.name())
                .map(TypeElement::asType)
                .filter(Secrecy::holdsSecret)
                .isPresent()
        ? key.within(Traits.SECRET)
        : key;
  }

  /**
   * An item of type {@code Object} or {@code RawJson} may be null, as it may in the lists and maps
   * inside such a value.
   */
  private TypeUse item(TypeMirror type, AnnotationSet annotations) {
    boolean anything =
        Mirrors.nameOf(type).equals(Object.class.getName()) && !annotations.has(Transform.class);
    TypeUse item = uses.inner(type, annotations, itemsNullable || anything);
    boolean raw =
        item.typeModel() instanceof TypeModel.ScalarType scalar && scalar.type() == RawJson.class;
    return raw && !item.nullable() && !inTransformerResult
        ? item.withNotation(
            Notation.of(Call.of(Scalars::rawJsonItem), Call.of(Encoders::rawJsonItem)))
        : item;
  }

  private TypeUse item(TypeMirror written) {
    return item(uses.bound(written), AnnotationPlacement.before(written));
  }

  private TypeModel sortedSet(DeclaredType type, Order order) {
    TypeUse item = uses.argument(type.getTypeArguments().get(0), false);
    checkSortable(item, type, order);
    return new TypeModel.SequenceType(Container.SET, order, item);
  }

  private TypeModel sortedMap(DeclaredType type, Order order) {
    TypeUse key = key(type.getTypeArguments().get(0));
    checkSortable(key, type, order);
    return new TypeModel.MapType(order, key, item(type.getTypeArguments().get(1)));
  }

  /** Reports an item or a key that its container could not sort. */
  private void checkSortable(TypeUse part, DeclaredType container, Order order) {
    TypeMirror type = uses.bound(container.getTypeArguments().get(0));
    DeclaredType supertype = context.supertype(type, Comparable.class.getName());
    Types types = context.reader().types;
    boolean comparable =
        type.getKind() != TypeKind.TYPEVAR
            && supertype != null
            && supertype.getTypeArguments().stream()
                .allMatch(other -> types.isAssignable(types.erasure(type), types.erasure(other)));
    boolean knownClass =
        order != Order.ORDINAL
            || container.getTypeArguments().get(0).getKind() == TypeKind.DECLARED;
    if ((!comparable || !knownClass || part.nullable()) && !report.hasErrorHere()) {
      refuse(Problem.UNSORTABLE, container);
    }
  }

  private static Problem whyUnreadable(TypeElement element) {
    return switch (element.getQualifiedName().toString()) {
      case "java.util.Date", "java.util.Calendar", "java.sql.Date", "java.sql.Timestamp" ->
          Problem.LEGACY_TIME;
      default ->
          Settings.canBeParseable(element) ? Problem.NOT_PARSEABLE : Problem.UNSUPPORTED_TYPE;
    };
  }

  private TypeModel refuse(Problem problem, TypeMirror type) {
    if (!inTransformerResult) {
      report.add(problem, Mirrors.shortName(type));
    }
    return new TypeModel.OpaqueType();
  }
}
