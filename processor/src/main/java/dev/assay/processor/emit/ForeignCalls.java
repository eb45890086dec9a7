package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.Conversion;
import dev.assay.processor.model.ProviderCheck;
import dev.assay.processor.model.TypeModel;
import dev.assay.spi.Supplied;
import dev.assay.spi.UserRules;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the calls that stand for other libraries' annotations. */
final class ForeignCalls {
  private ForeignCalls() {}

  /** Returns the expression that converts {@code input} to a constant of an enum. */
  static CodeBlock constant(ClassName type, Conversion conversion) {
    return conversion.kind() == Conversion.Kind.CREATOR
        ? CodeBlock.of(
            "$T.create(issues, input, $T::$L)", UserRules.class, type, conversion.member())
        : CodeBlock.of(
            "$1T.constant(issues, input, $2T.values(), $2T::$3L)",
            UserRules.class,
            type,
            conversion.member());
  }

  /**
   * Returns the expression that reads a whole value from {@code in}, or null if it has an input.
   */
  static @Nullable CodeBlock read(
      ClassBuilder parser, TypeModel.TransformedType transformed, Conversion conversion) {
    TypeName type = transformed.target().type().box();
    return switch (conversion.kind()) {
      case CREATOR, CONSTANT -> null;
      case SUPPLIED -> CodeBlock.of("$T.read(in, $T.class)", Supplied.class, rawClass(type));
      case MAPPER ->
          CodeBlock.of(
              "$L.read(in)",
              parser.constant(
                  List.of("mapped", conversion.member()),
                  ParameterizedTypeName.get(Conversion.MAPPED_COMPONENT, type),
                  ValueNames.constant(conversion.member()) + "_READER",
                  () ->
                      CodeBlock.of(
                          "new $T<>($T.class, $L, $T.class)",
                          Conversion.MAPPED_COMPONENT,
                          transformed.transformer().type(),
                          Code.of(conversion.member()),
                          rawClass(type)),
                  Modifier.PRIVATE));
    };
  }

  /**
   * Returns the expression for the provider's issues with a component's value or a whole record.
   */
  static CodeBlock issues(ClassName record, ProviderCheck check, CodeBlock value) {
    String component = check.component();
    CodeBlock names =
        check.names().isEmpty()
            ? CodeBlock.of("")
            : CodeBlock.of(",$W$L", Code.list(check.names()));
    return component == null
        ? CodeBlock.of(
            "$T.record(issues, $L, $L$L)", ProviderCheck.CLASS, value, check.secret(), names)
        : CodeBlock.of(
            "$T.component(issues, $T.class, $L, $L, $L, $L$L)",
            ProviderCheck.CLASS,
            record,
            Code.of(component),
            value,
            check.cascade(),
            check.secret(),
            names);
  }

  private static TypeName rawClass(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(rawClass(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }
}
