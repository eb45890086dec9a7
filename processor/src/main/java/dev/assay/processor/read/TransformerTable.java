package dev.assay.processor.read;

import com.palantir.javapoet.TypeName;
import dev.assay.Transformer;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The {@code transforms} of a {@code @Parseable} and of its package, by the type that each gives.
 */
final class TransformerTable {
  static final TransformerTable EMPTY = new TransformerTable();
  static final String LABEL = "transforms";

  private final Map<TypeName, TypeMirror> byResult = new HashMap<>();

  private TransformerTable() {}

  /** Reads the table, and reports each faulty entry where it is listed. */
  static TransformerTable of(Settings settings, ReadContext context) {
    TransformerTable table = new TransformerTable();
    AnnotationValues defaults = settings.defaults();
    if (defaults != null) {
      table.add(defaults, context.at(Mirrors.packageOf(settings.annotated())));
    }
    table.add(settings.annotation(), context.at(settings.annotated()));
    return table;
  }

  /** Returns the transformer for a type, or null if there is none. */
  @Nullable TypeMirror find(TypeMirror type) {
    return byResult.isEmpty() ? null : byResult.get(Mirrors.typeName(type).box());
  }

  private void add(AnnotationValues annotation, ReadContext context) {
    Map<TypeName, TypeMirror> listed = new HashMap<>();
    for (Object item : annotation.list("transforms", Object.class)) {
      if (AnnotationReader.isBroken(item) || !(item instanceof TypeMirror transformer)) {
        context.report().add(Problem.UNRESOLVED, "A class in transforms");
        continue;
      }
      DeclaredType seen = context.supertype(transformer, Transformer.class.getName());
      if (seen == null || seen.getTypeArguments().isEmpty()) {
        context.report().add(Problem.NOT_A_TRANSFORMER, Mirrors.shortName(transformer));
        continue;
      }
      TypeMirror result = seen.getTypeArguments().get(1);
      if (Mirrors.withContainedTypes(result).anyMatch(part -> part.getKind() == TypeKind.ERROR)) {
        context.report().add(Problem.UNRESOLVED, Mirrors.shortName(result));
        continue;
      }
      UserConstructors.read(new SetUse.NamedClass(transformer, null), LABEL, context);
      TypeMirror earlier = listed.putIfAbsent(Mirrors.typeName(result), transformer);
      if (earlier != null) {
        context
            .report()
            .add(
                Problem.TRANSFORMERS_COMPETE,
                Mirrors.shortName(earlier),
                Mirrors.shortName(transformer),
                Mirrors.shortName(result));
      }
    }
    byResult.putAll(listed);
  }
}
