package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.assay.spi.Collector;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The code that reads one value, as far as the steps have built it. It stays a single expression
 * for as long as it can, so that most components need no method of their own.
 */
final class ReadCode {
  /** How the expression shows that reading failed. */
  enum Failure {
    /** It cannot have failed, or later steps need not know. */
    NONE,
    /** It is null. */
    NULL,
    /** The count of issues has grown. */
    ISSUE
  }

  private final TypeName result;
  private final CodeBlock.Builder statements = CodeBlock.builder();
  private final Set<String> variables = new HashSet<>();

  private CodeBlock expression = CodeBlock.of("");
  private TypeName type;
  private Failure failure = Failure.NONE;

  /** The variable that the expression consists of, if it is one. */
  private @Nullable String variable;

  /**
   * A pending condition for returning early. The next statement, or {@link #body}, writes it out.
   */
  private @Nullable String guard;

  private boolean usesIssues;
  private @Nullable String markValue;

  /** {@code result} is the type that the code must give in the end. */
  ReadCode(TypeName result) {
    this.result = result;
    type = result;
  }

  /** Replaces the expression with one of another type, or that shows failure in another way. */
  ReadCode set(CodeBlock value, TypeName valueType, Failure how) {
    type = valueType;
    failure = how;
    return set(value);
  }

  ReadCode set(CodeBlock value) {
    expression = value;
    variable = null;
    return this;
  }

  /** Continues from a variable that a statement or a parameter has declared. */
  ReadCode setVariable(String name, TypeName variableType) {
    set(CodeBlock.of("$L", name), variableType, Failure.NONE);
    variables.add(name);
    variable = name;
    return this;
  }

  CodeBlock expression() {
    return expression;
  }

  TypeName type() {
    return type;
  }

  Failure failure() {
    return failure;
  }

  /** Returns the name of the collector of issues. */
  String issues() {
    usesIssues = true;
    return "issues";
  }

  /**
   * Returns a comparison of the issue count with the mark: {@code ==} means that the value has no
   * issue so far, and {@code !=} that it has one.
   */
  String issuesAre(String operator) {
    return issues() + ".count() " + operator + " " + mark();
  }

  /** Returns the name of the count of issues before the value. */
  String mark() {
    if (markValue == null) {
      markValue = issues() + ".count()";
    }
    return "mark";
  }

  /** Makes {@link #issuesAre} count from something other than the start of the code. */
  ReadCode markAt(String value) {
    markValue = value;
    return this;
  }

  /** Returns where statements go. They run only if no guard holds. */
  CodeBlock.Builder statements() {
    if (guard != null) {
      statements.add(Code.returnIf(guard, Code.zero(result)));
      guard = null;
    }
    return statements;
  }

  /** Stores the expression in a variable, unless it is one, and returns that variable. */
  String variable() {
    if (variable == null) {
      // A value of another type is a container that the result is made from, and is named after its
      // type.
      String name =
          type.box().equals(result.box())
              ? "value"
              : ((ClassName) Code.raw(type)).simpleName().toLowerCase(Locale.ROOT);
      if (variables.add(name)) {
        statements().addStatement("$T $L =$W$L", type, name, expression);
      } else {
        statements().addStatement("$L = $L", name, expression);
      }
      expression = CodeBlock.of("$L", name);
      variable = name;
    }
    return variable;
  }

  /** Lets what follows run only if reading did not fail. */
  ReadCode succeeded() {
    return switch (failure) {
      case NONE -> this;
      case NULL -> giveUpIf(variable() + " == null");
      case ISSUE -> giveUpIf(issuesAre("!="));
    };
  }

  ReadCode giveUpIf(String condition) {
    variable();
    statements();
    guard = condition;
    failure = Failure.NONE;
    return this;
  }

  /** Unboxes the value if the result is primitive. */
  ReadCode unboxed() {
    return result.isPrimitive() && !type.isPrimitive() ? succeeded() : this;
  }

  boolean isExpression() {
    return unboxed().statements.isEmpty() && variables.isEmpty() && !usesIssues;
  }

  /** Returns the statements of a method, which end by returning the value. */
  CodeBlock body() {
    unboxed();
    CodeBlock.Builder body = CodeBlock.builder();
    if (usesIssues) {
      body.addStatement("$T issues = in.issues()", Collector.class);
    }
    if (markValue != null) {
      body.addStatement("int mark = $L", markValue);
    }
    body.add(statements.build());
    if (guard != null) {
      body.addStatement("return $L ? $L :$W$L", guard, Code.zero(result), expression);
    } else if (!expression.isEmpty()) {
      body.addStatement("return $L", expression);
    }
    return body.build();
  }

  /** Returns code that consists of the given statements, which return the value themselves. */
  ReadCode withBody(CodeBlock body) {
    ReadCode whole = new ReadCode(result);
    whole.statements.add(body);
    return whole;
  }
}
