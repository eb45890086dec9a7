package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.model.TypeUse;

/** An enum or a transformer's input, each of which is read as one slot. */
record SlotEmitter(TypeUse typeUse, SlotParsers parsers, SlotValidators validators)
    implements ShapeEmitter {
  @Override
  public CodeBlock read() {
    return CodeBlock.of("return $L;\n", parsers.read(typeUse, "in"));
  }

  @Override
  public CodeBlock check() {
    return validators.validate(typeUse, CodeBlock.of("value"));
  }
}
