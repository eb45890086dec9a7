package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.spi.Output;

/**
 * The code that writes one value, as far as the steps have built it.
 *
 * @param inline whether it is one statement that uses the value and the output once each, so that
 *     both may be any expression. Otherwise it needs a method of its own
 */
record WriteCode(Statements statements, boolean inline) {
  static final CodeBlock VALUE = CodeBlock.of("value");
  static final CodeBlock OUT = CodeBlock.of("out");
  static final CodeBlock CAPTURED = CodeBlock.of("captured");

  /** Makes the statements for a value and an output. It may add members, so it is called once. */
  interface Statements {
    CodeBlock of(CodeBlock value, CodeBlock out);
  }

  static WriteCode call(Statements statement) {
    return new WriteCode(statement, true);
  }

  /** Returns code whose statements name the parameters {@code value} and {@code out}. */
  static WriteCode method(CodeBlock statements) {
    return new WriteCode((value, out) -> statements, false);
  }

  /** Returns code that writes to {@link #CAPTURED}, and then calls the method that takes it. */
  static WriteCode captured(CodeBlock statement, CodeBlock taking) {
    return method(
        CodeBlock.builder()
            .addStatement("$T captured = out.capture()", Output.class)
            .add(statement)
            .addStatement("out.$L", taking)
            .build());
  }

  /** Returns a call of an encoder. */
  static WriteCode by(Object encoder) {
    return call((value, out) -> Code.statement("$L.write($L, $L)", encoder, value, out));
  }

  /** Returns the statements for the parameters {@code value} and {@code out}. */
  CodeBlock body() {
    return statements.of(VALUE, OUT);
  }

  /** Returns this code under a condition, with null written otherwise. */
  WriteCode orNull(String condition) {
    return method(
        CodeBlock.builder()
            .beginControlFlow("if ($L)", condition)
            .add(body())
            .nextControlFlow("else")
            .addStatement("out.nullValue()")
            .endControlFlow()
            .build());
  }

  /** Returns this code for a value that is secret. */
  WriteCode secret() {
    return method(Code.when("!out.withholds()", body()));
  }
}
