package dev.assay.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Expressions and types that all emitters write. */
final class Code {
  /** A class file holds at most 65,535 bytes in a constant, and a char may take three. */
  private static final int LONGEST_CONSTANT = 20_000;

  private static final int LONGEST_LINE = 80;

  private Code() {}

  /** Returns a literal, or the call that a {@link Call} stands for. */
  static CodeBlock of(Object value) {
    if (value instanceof Call<?> call) {
      return call(call);
    }
    if (value instanceof String text) {
      return string(text);
    }
    if (value instanceof String[] texts) {
      return Lists.array(List.of(texts));
    }
    if (value instanceof int[] numbers) {
      return Lists.array(numbers);
    }
    if (value instanceof Class<?> type) {
      return CodeBlock.of("$T.class", type);
    }
    if (value instanceof Enum<?> constant) {
      return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      return CodeBlock.of("$T.$L_INFINITY", Double.class, number > 0 ? "POSITIVE" : "NEGATIVE");
    }
    if (value instanceof Character c) {
      return CodeBlock.of("(char) $L", (int) c);
    }
    return CodeBlock.of(
        "$L$L", value, value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }

  static CodeBlock call(Call<?> call, CodeBlock... leading) {
    CodeBlock arguments =
        Stream.concat(Stream.of(leading), call.arguments().stream().map(Code::of))
            .collect(CodeBlock.joining(",$W"));
    return call.target() instanceof Call<?> receiver
        ? CodeBlock.of("$L$Z.$L($L)", call(receiver), call.method(), arguments)
        : CodeBlock.of("$T.$L($L)", call.target(), call.method(), arguments);
  }

  static CodeBlock list(List<?> values) {
    return values.stream().map(Code::of).collect(CodeBlock.joining(",$W"));
  }

  private static CodeBlock string(String text) {
    if (text.length() > LONGEST_CONSTANT) {
      return CodeBlock.of("$T.join(\"\",$W$L)", String.class, list(pieces(text, LONGEST_CONSTANT)));
    }
    return pieces(text, LONGEST_LINE).stream()
        .map(piece -> CodeBlock.of("$L", quoted(piece)))
        .collect(CodeBlock.joining("$W+ "));
  }

  /** JavaPoet's own literals break at Unicode's line separators. */
  private static String quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\n\r\t\"\\".indexOf(c);
      if (named >= 0) {
        literal.append('\\').append("nrt\"\\".charAt(named));
      } else if (c < ' ' || c > '~') {
        literal.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  private static List<String> pieces(String text, int length) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from == 0 || from < text.length(); from += length) {
      pieces.add(text.substring(from, Math.min(text.length(), from + length)));
    }
    return pieces;
  }

  /** Returns what a variable of a type holds before it is read. */
  static String zero(TypeName type) {
    return !type.isPrimitive() ? "null" : type.equals(TypeName.BOOLEAN) ? "false" : "0";
  }

  static TypeName generic(Class<?> raw, TypeName... arguments) {
    return ParameterizedTypeName.get(
        ClassName.get(raw), Stream.of(arguments).map(TypeName::box).toArray(TypeName[]::new));
  }

  static TypeName unboxed(TypeName type) {
    return type.isBoxedPrimitive() ? type.unbox() : type;
  }

  static TypeName raw(TypeName type) {
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** Returns a variable, cast to its primitive type if it is a box. */
  static CodeBlock unboxing(TypeName type, String variable) {
    return type.isBoxedPrimitive()
        ? CodeBlock.of("($T) $L", type.unbox(), variable)
        : CodeBlock.of("$L", variable);
  }

  /** Returns whether a value, or a part of it, is read by the parser of a type argument. */
  static boolean readsVariables(TypeUse use) {
    return use.descendants().anyMatch(part -> part.typeModel() instanceof TypeModel.VariableType);
  }

  static boolean namesVariables(TypeName type) {
    return parts(type).anyMatch(TypeVariableName.class::isInstance);
  }

  /** Returns the modifiers of a private member for a value: static, unless it is generic. */
  static Modifier[] privateFor(TypeUse use) {
    return namesVariables(use.type()) || readsVariables(use)
        ? new Modifier[] {Modifier.PRIVATE}
        : new Modifier[] {Modifier.PRIVATE, Modifier.STATIC};
  }

  /** Returns a type and all types that are written inside it. */
  static Stream<TypeName> parts(TypeName type) {
    return addParts(type, new ArrayList<>()).stream();
  }

  private static List<TypeName> addParts(TypeName type, List<TypeName> found) {
    found.add(type);
    if (type instanceof ParameterizedTypeName generic) {
      found.add(generic.rawType());
      generic.typeArguments().forEach(argument -> addParts(argument, found));
    } else if (type instanceof ArrayTypeName array) {
      addParts(array.componentType(), found);
    } else if (type instanceof WildcardTypeName wildcard) {
      wildcard.upperBounds().forEach(bound -> addParts(bound, found));
      wildcard.lowerBounds().forEach(bound -> addParts(bound, found));
    }
    return found;
  }

  static AnnotationSpec suppress(String... warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    Stream.of(warnings).forEach(warning -> annotation.addMember("value", "$S", warning));
    return annotation.build();
  }

  static FieldSpec serialVersion() {
    return FieldSpec.builder(
            long.class, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer("1")
        .build();
  }

  static MethodSpec.Builder overriding(MethodSpec.Builder method) {
    return method.addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
  }

  static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(format, arguments).build();
  }

  /** Returns statements under a condition. An empty condition always holds. */
  static CodeBlock when(String condition, CodeBlock statements) {
    return condition.isEmpty() || statements.isEmpty()
        ? statements
        : CodeBlock.builder()
            .beginControlFlow("if ($L)", condition)
            .add(statements)
            .endControlFlow()
            .build();
  }

  static CodeBlock returnIf(String condition, Object value) {
    return when(condition, statement("return $L", value));
  }

  /** Returns statements between those that begin and end what the step asks for. */
  static CodeBlock enclosed(Step.Enclose step, Skeleton.Role role, CodeBlock statements) {
    boolean parses = role == Skeleton.Role.PARSER;
    String issues = parses ? "in.issues()" : "issues";
    CodeBlock.Builder before = CodeBlock.builder();
    CodeBlock.Builder after = CodeBlock.builder();
    if (step.coerce() && parses) {
      before.addStatement("in.beginCoercion()");
      after.addStatement("in.endCoercion()");
    }
    if (step.secret()) {
      before.addStatement("$L.conceal()", issues);
      after.addStatement("$L.reveal()", issues);
    }
    if (step.message() != null) {
      before.addStatement("int start = $L.count()", issues);
      after.addStatement("$L.reword(start, $L)", issues, of(step.message()));
    }
    return before.isEmpty()
        ? statements
        : before
            .beginControlFlow("try")
            .add(statements)
            .nextControlFlow("finally")
            .add(after.build())
            .endControlFlow()
            .build();
  }
}
