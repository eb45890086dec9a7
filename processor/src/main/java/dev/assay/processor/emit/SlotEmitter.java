package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.model.Slot;

/** An enum or a transformer's input, each of which is read as one slot. */
record SlotEmitter(Slot slot, SlotParsers parsers, SlotValidators validators)
    implements ShapeEmitter {
  @Override
  public CodeBlock read() {
    return CodeBlock.of("return $L;\n", parsers.read(slot, "in"));
  }

  @Override
  public CodeBlock check() {
    return validators.validate(slot, CodeBlock.of("value"));
  }
}
