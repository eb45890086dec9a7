package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.lower.NullTest;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Conversion;
import dev.assay.processor.model.DefaultValue;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.UserClass;
import dev.assay.spi.Collector;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes what a component holds when its key is absent, or when null stands for its default. */
final class ComponentDefaults {
  private final Generation generation;
  private final ComponentModel component;
  private final Pipeline pipeline;

  /** The expression for the value, or null if there is none. */
  private final @Nullable CodeBlock value;

  /** Whether evaluating the expression may report issues. */
  private boolean reports;

  ComponentDefaults(Generation generation, ComponentModel component) {
    this.generation = generation;
    this.component = component;
    pipeline = generation.pipeline(component.typeUse());
    value = component.mayBeAbsent() || component.hasDefault() ? expression() : null;
  }

  private CodeBlock expression() {
    DefaultValue given = component.defaultValue();
    if (given != null && given.supplier() != null) {
      reports = true;
      return CodeBlock.of("$L(in)", addSupplierMethod(given, given.supplier()));
    }
    String text = component.defaultText();
    if (text == null && !component.typeUse().holdsIssues()) {
      return Defaults.empty(pipeline.use());
    }
    CodeBlock literal =
        text == null || component.defaultMayFail() ? null : Defaults.literal(pipeline, text);
    if (literal != null) {
      return literal;
    }
    reports = true;
    if (text == null) {
      // An absent Result holds the value or the issue that its content gives for no value.
      return generation.reads.call(pipeline, CodeBlock.of("fields.omitted()"));
    }
    boolean json = pipeline.use().isJson(text) || isForMapper(text);
    return generation.reads.call(
        pipeline, CodeBlock.of("fields.fallback($L, $L)", Code.of(text), json));
  }

  /** The mapper reads an array or an object from JSON, and would refuse it as text. */
  private boolean isForMapper(String text) {
    return pipeline.use().typeModel() instanceof TypeModel.TransformedType type
        && type.conversion() != null
        && type.conversion().kind() == Conversion.Kind.MAPPER
        && (text.startsWith("[") || text.startsWith("{"));
  }

  private String addSupplierMethod(DefaultValue given, UserClass supplier) {
    TypeName type = pipeline.type();
    CodeBlock supplied = CodeBlock.of("$L.get()", UserCalls.instance(generation.parser, supplier));
    MethodSpec.Builder method =
        generation
            .reads
            .begin("default", "", pipeline.use(), type)
            .addStatement("$T issues = in.issues()", Collector.class)
            .addStatement(
                "$T value = $L",
                type.box(),
                given.suppliesContent()
                    ? CodeBlock.of("$T.ofNullable($L)", Optional.class, supplied)
                    : supplied);
    if (!pipeline.use().nullable()) {
      method.addCode(Code.returnIf("!issues.require(value)", Code.zero(type)));
    }
    String check = generation.validations.sharedMethod(pipeline);
    if (check != null) {
      method.addStatement(
          "$L(value, issues)", generation.validatorMember(check, Skeleton.Role.PARSER));
    }
    return generation.parser.addHelper(method.addStatement("return value"));
  }

  /**
   * Returns the value for an absent key, or null if the component's variable is sure to hold that
   * already. The initial value alone is not enough: a text source may read a component, and only
   * then find that it was absent.
   */
  @Nullable CodeBlock whenAbsent(int index) {
    if (value == null
        || !component.mayBeAbsent()
        || (!component.hasDefault() && Defaults.isEmptyAfterFailure(pipeline.use()))) {
      return null;
    }
    return reports ? CodeBlock.of("fields.filled($L,$W$L)", index, value) : value;
  }

  /**
   * Returns an expression that reads the component, with the default for null if that is wanted.
   */
  CodeBlock orDefault(CodeBlock read) {
    DefaultValue given = component.defaultValue();
    if (given == null || !given.onNull()) {
      return read;
    }
    CodeBlock isNull =
        ReadSteps.isNull(NullTest.of(pipeline.use()), pipeline.use().nullSpellings());
    return CodeBlock.of("$L ? $L :$W$L", isNull, value, read);
  }
}
