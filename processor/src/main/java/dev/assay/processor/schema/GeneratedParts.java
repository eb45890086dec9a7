package dev.assay.processor.schema;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.TypeUse;
import java.util.List;

/** Expressions for what the emitter has generated, which a descriptor uses and does not repeat. */
public interface GeneratedParts {
  /** Returns the {@code Rule} constants that check a value. */
  List<CodeBlock> rules(TypeUse use);

  /** Returns the {@code Scalar} constant that reads a built-in type. */
  CodeBlock reader(TypeUse use, Class<?> type);

  /** Returns the {@code Scalar} constant that reads an enum. */
  CodeBlock reader(EnumModel enumeration);

  /** Returns the parser of a parseable type or of a type variable. */
  CodeBlock parser(TypeUse use);

  /** Returns the parser of the type argument for one of the declaration's variables. */
  CodeBlock argument(String variable);

  /** Returns a string or a boolean as a literal. */
  CodeBlock literal(Object value);
}
