package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Rule;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * The constants of the generated classes: readers, rules, and instances of the user's classes.
 * Rules live in the validator, and the parser applies the same ones.
 */
final class Constants {
  private final Generation generation;

  Constants(Generation generation) {
    this.generation = generation;
  }

  /** Returns the expression for the rules of one step. */
  CodeBlock rules(TypeUse use, Step.Check step, Skeleton.Role from) {
    String wanted = generation.names.of(use) + step.role();
    String name =
        generation.validator.constant(
            wanted,
            ClassName.get(Rule.class),
            ValueNames.constant(wanted),
            () -> allOf(step.rules()));
    return generation.validatorMember(name, from);
  }

  private static CodeBlock allOf(List<Checks.Check> rules) {
    CodeBlock calls =
        rules.stream().map(rule -> Code.of(rule.call())).collect(CodeBlock.joining(",$W"));
    return rules.size() == 1 ? calls : CodeBlock.of("all($L)", calls);
  }

  /** Returns the name of the parser's reader of a built-in type. */
  String reader(TypeUse use, Class<?> type) {
    Call<Scalar<?>> own = use.checks().reader();
    String name = own != null ? generation.names.of(use) : type.getSimpleName().replace("[]", "s");
    return reader(
        generation.parser,
        own != null ? own : type,
        use.type(),
        name,
        () -> own != null ? Code.of(own) : CodeBlock.of("$T.of($T.class)", Scalars.class, type));
  }

  /** Returns the name of the parser's reader of an enum, which lists the names that are allowed. */
  String reader(TypeUse use, EnumModel model) {
    String all = reader(generation.parser, model);
    Checks.Offer offer = use.checks().offer();
    if (offer == null) {
      return all;
    }
    return reader(
        generation.parser,
        List.of(all, offer),
        model.name(),
        generation.names.of(use),
        () ->
            CodeBlock.of(
                "$T.offering($L,$W$L,$W$L)",
                Scalars.class,
                all,
                Code.of(offer.message()),
                Lists.varargs(offer.names())));
  }

  /** Returns the name of the reader of all of an enum's constants. */
  static String reader(ClassBuilder owner, EnumModel model) {
    return reader(
        owner, model.name(), model.name(), model.name().simpleName(), () -> TagReaders.of(model));
  }

  private static String reader(
      ClassBuilder owner, Object key, TypeName type, String name, Supplier<CodeBlock> value) {
    return owner.constant(
        key,
        Code.generic(Scalar.class, type),
        ValueNames.constant(name) + "_READER",
        value,
        Modifier.PRIVATE);
  }
}
