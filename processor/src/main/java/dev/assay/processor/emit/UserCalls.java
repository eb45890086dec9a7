package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.UserClass;
import dev.assay.spi.UserRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the calls of the user's predicates, transformers and {@code @Check} methods. */
final class UserCalls {
  private UserCalls() {}

  /**
   * Returns the instance of a class: a constant, or a new instance if its constructor takes
   * {@code @Context} values.
   */
  static CodeBlock instance(ClassBuilder owner, UserClass user) {
    CodeBlock created = CodeBlock.of("new $T($L)", user.type(), join(user.arguments()));
    if (user.needsContext()) {
      return created;
    }
    return CodeBlock.of(
        "$L",
        owner.constant(
            List.of("instance", user.type(), user.arguments()),
            user.type(),
            ValueNames.constant(user.type().simpleName()),
            () -> created,
            Modifier.PRIVATE));
  }

  /** Returns the statement that reports that a predicate has refused {@code value}. */
  static CodeBlock refusal(Refinement refinement) {
    CodeBlock code = Code.of(refinement.code());
    CodeBlock message = Code.of(refinement.message());
    return refinement.rule().params().isEmpty()
        ? Code.statement("issues.refuse($L, $L, value)", code, message)
        : Code.statement(
            "$T.refuse(issues, $L, $L, value$L)",
            UserRules.class,
            code,
            message,
            params(refinement.rule()));
  }

  /** Returns the expression that transforms {@code input}, and reports its issues. */
  static CodeBlock transformation(ClassBuilder owner, UserClass transformer) {
    CodeBlock result = CodeBlock.of("$L.apply(input)", instance(owner, transformer));
    return transformer.params().isEmpty() && transformer.message().isEmpty()
        ? CodeBlock.of("issues.accept($L)", result)
        : CodeBlock.of(
            "$T.accept(issues, $L,$W$L$L)",
            UserRules.class,
            result,
            Code.of(transformer.message()),
            params(transformer));
  }

  /** Returns the arguments of a {@code @Check} method, given those for its components. */
  static CodeBlock arguments(CheckModel check, List<CodeBlock> components) {
    List<CodeBlock> all = new ArrayList<>(components);
    check
        .context()
        .forEach(
            (position, type) -> all.add(position, expression(new UserClass.FromContext(type))));
    return CodeBlock.join(all, ",$W");
  }

  /** Returns the classes that the code of a declaration names in these calls. */
  static Stream<ClassName> namedClasses(Declaration declaration) {
    return Stream.concat(
        declaration.context().stream(),
        declaration
            .userClasses()
            .flatMap(
                user ->
                    Stream.concat(
                        Stream.of(user.type()),
                        Stream.concat(user.arguments().stream(), user.params().values().stream())
                            .flatMap(UserCalls::namedClasses))));
  }

  private static Stream<ClassName> namedClasses(Object value) {
    if (value instanceof UserClass.Items items) {
      return items.items().stream().flatMap(UserCalls::namedClasses);
    }
    return value instanceof UserClass.EnumConstant constant
        ? Stream.of(constant.type())
        : Stream.empty();
  }

  private static CodeBlock params(UserClass user) {
    CodeBlock.Builder code = CodeBlock.builder();
    user.params().forEach((name, value) -> code.add(",$W$L, $L", Code.of(name), expression(value)));
    return code.build();
  }

  private static CodeBlock join(List<Object> values) {
    return values.stream().map(UserCalls::expression).collect(CodeBlock.joining(",$W"));
  }

  private static CodeBlock expression(Object value) {
    if (value instanceof UserClass.FromContext context) {
      return CodeBlock.of("$T.context(issues, $T.class)", UserRules.class, context.type());
    }
    if (value instanceof UserClass.EnumConstant constant) {
      return Qualifiers.constant(constant.type(), constant.name());
    }
    if (value instanceof UserClass.Items items) {
      return items(items);
    }
    if (value instanceof TypeName type) {
      return CodeBlock.of("$T.class", type);
    }
    if (value instanceof Byte || value instanceof Short) {
      return CodeBlock.of("($L) $L", value instanceof Byte ? "byte" : "short", value);
    }
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      double odd = number.doubleValue();
      return CodeBlock.of(
          "$T.$L",
          number.getClass(),
          Double.isNaN(odd) ? "NaN" : odd > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    }
    return Code.of(value);
  }

  private static CodeBlock items(UserClass.Items items) {
    if (items.container() instanceof ArrayTypeName array) {
      boolean classes = array.componentType().equals(ClassName.get(Class.class));
      return CodeBlock.of(
          "new $T$L[] {$L}", array.componentType(), classes ? "<?>" : "", join(items.items()));
    }
    // Set.of refuses repeats.
    boolean set = items.container().equals(ClassName.get(Set.class));
    return CodeBlock.of(
        "$T.of($L)",
        items.container(),
        join(set ? items.items().stream().distinct().toList() : items.items()));
  }
}
