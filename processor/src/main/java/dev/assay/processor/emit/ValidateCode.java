package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.assay.Issue;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The code that validates one value of an instance, as far as the steps have built it. */
final class ValidateCode {
  private final TypeUse use;

  /** What is done to {@code value} once it is known to be there. */
  private CodeBlock statements = CodeBlock.of("");

  /** A further condition for running the statements, or null. */
  private @Nullable String condition;

  /** The rules, if applying them is all that the statements do. */
  private @Nullable CodeBlock onlyRules;

  /** The other validator, if calling it is all that the statements do. */
  private @Nullable CodeBlock onlyValidator;

  boolean usesMark;
  @Nullable String nullMessage;
  Step.@Nullable Enclose enclosure;

  ValidateCode(TypeUse use) {
    this.use = use;
  }

  /** Begins with statements that run under a condition, unless there are none. */
  ValidateCode when(@Nullable String test, CodeBlock code) {
    statements = code;
    condition = code.isEmpty() ? null : test;
    return this;
  }

  ValidateCode add(CodeBlock code) {
    statements =
        CodeBlock.of(
            "$L$L", condition == null ? statements : Code.when(condition, statements), code);
    condition = null;
    onlyRules = null;
    onlyValidator = null;
    return this;
  }

  ValidateCode addRules(CodeBlock rules) {
    boolean first = statements.isEmpty();
    add(Code.statement("$L.check($L, issues)", rules, Code.unboxing(use.type(), "value")));
    onlyRules = first ? rules : null;
    return this;
  }

  ValidateCode delegateTo(CodeBlock validator) {
    statements = Code.statement("$L.check(value, issues)", validator);
    onlyValidator = validator;
    return this;
  }

  /** Returns whether every value but null is valid. */
  boolean onlyRefusesNull() {
    return statements.isEmpty() && !isNumber();
  }

  /** Returns at most one statement that validates an expression, or null if a method is needed. */
  @Nullable CodeBlock inline(CodeBlock value) {
    if (enclosure != null || nullMessage != null) {
      return null;
    }
    if (use.nullable() || use.type().isPrimitive()) {
      if (onlyRefusesNull()) {
        return CodeBlock.of("");
      }
      if (use.nullable()) {
        return null;
      }
    }
    if (statements.isEmpty()) {
      return Code.statement("issues.$L($L)", requirement(), value);
    }
    if (onlyValidator != null) {
      return Code.statement("$L.check($L, issues)", onlyValidator, value);
    }
    // A box or a float would select an overload that prints the value differently in an issue.
    if (onlyRules == null || use.type().isBoxedPrimitive() || use.type().equals(TypeName.FLOAT)) {
      return null;
    }
    return use.type().isPrimitive() && !isNumber()
        ? Code.statement("$L.check($L, issues)", onlyRules, value)
        : Code.statement("$L($L, $L, issues)", requirement(), value, onlyRules);
  }

  /** Returns the statements of a method that validates {@code value}. */
  CodeBlock body() {
    CodeBlock.Builder body = CodeBlock.builder();
    if (usesMark) {
      body.addStatement("int mark = issues.count()");
    }
    if (nullMessage != null) {
      body.add(
          Code.when(
              "value == null",
              Code.statement(
                  "issues.refuse($T.REQUIRED, $L, null)", Issue.class, Code.of(nullMessage))));
    }
    boolean passesNull = use.nullable() || nullMessage != null;
    List<String> tests = new ArrayList<>(passesNull ? List.of("value != null") : List.of());
    CodeBlock guarded = statements;
    if (isNumber() || !(passesNull || use.type().isPrimitive())) {
      String demand = "issues." + requirement() + "(value)";
      if (statements.isEmpty()) {
        guarded = Code.statement("$L", demand);
      } else {
        tests.add(demand);
      }
    }
    if (condition != null) {
      tests.add(condition);
    }
    body.add(Code.when(String.join(" && ", tests), guarded));
    return enclosure == null
        ? body.build()
        : Code.enclosed(enclosure, Skeleton.Role.VALIDATOR, body.build());
  }

  private String requirement() {
    return isNumber() ? "requireNumber" : "require";
  }

  /**
   * Whether the type has values that must be refused as numbers: not finite, or over the limits on
   * digits.
   */
  private boolean isNumber() {
    return use.typeModel() instanceof TypeModel.ScalarType scalar
        && Set.of(Double.class, Float.class, BigDecimal.class, BigInteger.class, Number.class)
            .contains(scalar.type());
  }
}
