package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;

/** The bodies of the two methods that make a generated parser and validator what they are. */
interface ShapeEmitter {
  /** Returns statements that read from {@code in} and return the value. */
  CodeBlock read();

  /** Returns statements that report to {@code issues} what is wrong with {@code value}. */
  CodeBlock check();
}
