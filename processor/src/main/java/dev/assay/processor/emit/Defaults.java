package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a component holds when the input says nothing of it. */
final class Defaults {
  private static final Set<Class<?>> LITERAL_TYPES =
      Set.of(String.class, Boolean.class, Integer.class, Long.class, Double.class);

  private static final Set<TypeName> OPTIONALS =
      Stream.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class)
          .map(ClassName::get)
          .collect(Collectors.toSet());

  private Defaults() {}

  /** Returns an absent patch, an empty optional, or else null or zero. */
  static CodeBlock empty(TypeUse use) {
    TypeName raw = Code.raw(use.type());
    if (raw.equals(ClassName.get(Patch.class))) {
      return CodeBlock.of("$T.absent()", raw);
    }
    return OPTIONALS.contains(raw) ? CodeBlock.of("$T.empty()", raw) : CodeBlock.of(Code.zero(raw));
  }

  /** Returns whether a read that fails gives {@link #empty}, as one that gives null does. */
  static boolean isEmptyAfterFailure(TypeUse use) {
    TypeUse content =
        use.typeModel() instanceof TypeModel.OptionalType optional ? optional.content() : use;
    return content.typeModel() instanceof TypeModel.EnumType
        || (content.typeModel() instanceof TypeModel.ScalarType scalar
            && scalar.type() != Object.class
            && !Code.unboxed(content.type()).isPrimitive());
  }

  /** Returns a default as a constant expression, or null if it must be read at run time. */
  static @Nullable CodeBlock literal(Pipeline pipeline, String text) {
    TypeUse use = pipeline.use();
    boolean decidedByBuild =
        use.refinements().isEmpty()
            && use.traits().nullIf().isEmpty()
            && use.checks().reader() == null
            && use.checks().rules().stream().noneMatch(Checks.Check::usesClock);
    if (!decidedByBuild) {
      return null;
    }
    TypeModel model = pipeline.model();
    if (model instanceof TypeModel.OptionalType optional) {
      CodeBlock content = literal(pipeline.part(optional.content()), text);
      return content == null ? null : CodeBlock.of("$T.of($L)", optional.wrapper(), content);
    }
    if (model instanceof TypeModel.EnumType named) {
      return named.model().constants().stream()
          .filter(constant -> constant.key().equals(text))
          .map(constant -> Qualifiers.constant(named.model().name(), constant.name()))
          .findFirst()
          .orElse(null);
    }
    return model instanceof TypeModel.ScalarType scalar
        ? scalar(scalar.type(), pipeline, text)
        : emptyContainer(Code.raw(use.type()), model, text);
  }

  private static @Nullable CodeBlock emptyContainer(TypeName raw, TypeModel model, String text) {
    boolean empty =
        (model instanceof TypeModel.SequenceType && text.equals("[]"))
            || (model instanceof TypeModel.MapType && text.equals("{}"));
    TypeName factory =
        raw.equals(ClassName.get(Collection.class)) ? ClassName.get(List.class) : raw;
    return empty
            && Stream.of(List.class, Set.class, Map.class)
                .map(ClassName::get)
                .anyMatch(factory::equals)
        ? CodeBlock.of("$T.of()", factory)
        : null;
  }

  private static @Nullable CodeBlock scalar(Class<?> type, Pipeline pipeline, String text) {
    if (!LITERAL_TYPES.contains(type)) {
      return null;
    }
    Result<?> read =
        Parser.forType(type).parse(Input.of(text), Options.defaults().withCoercion(true));
    return read.isOk() ? Code.of(pipeline.normalise(read.orElseThrow())) : null;
  }
}
