package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a component holds when the input says nothing of it. */
final class Defaults {
  private static final Set<Class<?>> LITERAL_TYPES =
      Set.of(Boolean.class, Integer.class, Long.class, Double.class);
  private static final Set<String> OPTIONALS =
      Set.of(
          "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble");

  private Defaults() {}

  /** Returns an absent patch, an empty optional, or else null or zero. */
  static CodeBlock empty(TypeUse typeUse) {
    TypeName raw =
        typeUse.type() instanceof ParameterizedTypeName generic
            ? generic.rawType()
            : typeUse.type();
    if (raw.equals(ClassName.get(Patch.class))) {
      return CodeBlock.of("$T.absent()", raw);
    }
    return OPTIONALS.contains(raw.toString())
        ? CodeBlock.of("$T.empty()", raw)
        : CodeBlock.of(Code.zero(raw));
  }

  /** Returns a default as a constant expression, or null if it must be read at run time. */
  static @Nullable CodeBlock literal(TypeUse typeUse, String text) {
    boolean decidedByBuild =
        typeUse.refinements().isEmpty()
            && typeUse.traits().nullIf().isEmpty()
            && typeUse.checks().reader() == null
            && typeUse.checks().rules().stream().noneMatch(Checks.Check::usesClock);
    if (!decidedByBuild) {
      return null;
    }
    TypeModel typeModel = typeUse.typeModel();
    if (typeModel instanceof TypeModel.OptionalType maybe) {
      CodeBlock content = literal(maybe.content(), text);
      return content == null ? null : CodeBlock.of("$T.of($L)", maybe.wrapper(), content);
    }
    if (typeModel instanceof TypeModel.SequenceType sequence
        && sequence.container() != TypeModel.Container.ARRAY
        && text.equals("[]")) {
      return CodeBlock.of(
          "$T.of()", sequence.container() == TypeModel.Container.SET ? Set.class : List.class);
    }
    if (typeModel instanceof TypeModel.MapType && text.equals("{}")) {
      return CodeBlock.of("$T.of()", Map.class);
    }
    if (typeModel instanceof TypeModel.EnumType named) {
      return named.model().constants().stream()
          .filter(constant -> constant.key().equals(text))
          .map(constant -> CodeBlock.of("$T.$L", typeUse.type(), constant.name()))
          .findFirst()
          .orElse(null);
    }
    return typeModel instanceof TypeModel.ScalarType scalar
        ? scalar(scalar.type(), typeUse.checks(), text)
        : null;
  }

  private static @Nullable CodeBlock scalar(Class<?> type, Checks checks, String text) {
    if (type != String.class && !LITERAL_TYPES.contains(type)) {
      return null;
    }
    Result<?> read =
        Parser.forType(type).parse(Input.of(text), Options.defaults().withCoercion(true));
    if (!read.isOk()) {
      return null;
    }
    Object value = read.orElseThrow();
    for (Call normaliser : checks.normalisers()) {
      value = normaliser.invoke(value);
    }
    return Code.of(value);
  }
}
