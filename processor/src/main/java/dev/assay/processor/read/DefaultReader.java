package dev.assay.processor.read;

import dev.assay.annotations.Default;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.DefaultValue;
import dev.assay.processor.model.UserClass;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a component's {@code @Default}. */
final class DefaultReader {
  private DefaultReader() {}

  /** Returns null if there is none, or if it has an error. */
  static @Nullable DefaultValue read(
      AnnotationSet annotations, TypeMirror type, ReadContext context) {
    AnnotationValues annotation = annotations.one(Default.class, context.report()).orElse(null);
    if (annotation == null) {
      return null;
    }
    boolean onNull = annotation.flag("onNull");
    boolean computed = annotation.written().contains("from");
    if (computed == annotation.written().contains("value")) {
      context.report().add(Problem.DEFAULT_SOURCE);
      return null;
    }
    if (!computed) {
      return new DefaultValue(
          annotation.text("value"), null, false, onNull, Translations.isTranslation(annotation));
    }
    TypeMirror named = annotation.get("from", TypeMirror.class);
    UserClass supplier =
        UserConstructors.read(new SetUse.NamedClass(named, null), "@Default(from)", context);
    if (supplier == null) {
      return null;
    }
    DeclaredType seen = context.supertype(named, Supplier.class.getName());
    if (seen != null && !seen.getTypeArguments().isEmpty()) {
      TypeMirror given = seen.getTypeArguments().get(0);
      boolean whole = fits(given, type, context);
      if (whole
          || (TypeKinds.optional(type) == Optional.class
              && ((DeclaredType) type)
                  .getTypeArguments().stream()
                      .anyMatch(content -> fits(given, content, context)))) {
        return new DefaultValue(null, supplier, !whole, onNull, false);
      }
    }
    context
        .report()
        .add(
            Problem.DEFAULT_SUPPLIER,
            Mirrors.shortName(named),
            Mirrors.shortName(UserCode.boxed(type, context)));
    return null;
  }

  private static boolean fits(TypeMirror given, TypeMirror needed, ReadContext context) {
    return needed.getKind() != TypeKind.WILDCARD
        && context.reader().types.isSubtype(given, UserCode.boxed(needed, context));
  }
}
