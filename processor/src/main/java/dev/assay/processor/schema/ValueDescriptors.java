package dev.assay.processor.schema;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Normaliser;
import java.util.List;
import java.util.Set;

/** Writes the descriptor of a component or of a type argument. */
record ValueDescriptors(GeneratedParts parts, Scope scope) {
  CodeBlock of(TypeUse use) {
    Modifiers modifiers = new Modifiers(parts);
    CodeBlock read = layer(use, use, modifiers);
    if (use.layers().stream().anyMatch(TypeUse::takesNull)) {
      modifiers.add(
          "nullable",
          use.nullSpellings().stream().map(parts::literal).collect(CodeBlock.joining(",$W")));
    }
    return modifiers.after(read);
  }

  /**
   * Returns what is read at the core of a value, and adds what each layer around that says. Outer
   * layers come later, so that their notes win.
   */
  private CodeBlock layer(TypeUse layer, TypeUse whole, Modifiers modifiers) {
    CodeBlock read = layer.typeModel().accept(new Core(this, layer, whole, modifiers));
    for (Checks.Normalisation step : layer.checks().normalisers()) {
      modifiers.add("with", CodeBlock.of("$T.$L", Normaliser.class, step.normaliser()));
    }
    parts.rules(layer).forEach(rule -> modifiers.add("checkedBy", rule));
    modifiers.addUserRules(layer.refinements());
    modifiers.addTraits(layer.traits(), text -> new SampleValues(scope).of(whole, text));
    return read;
  }

  private record Core(ValueDescriptors values, TypeUse layer, TypeUse whole, Modifiers modifiers)
      implements TypeModel.Visitor<CodeBlock> {
    @Override
    public CodeBlock scalar(TypeModel.ScalarType scalar) {
      return !layer.checks().changesStrictInput()
          ? CodeBlock.of("$T.of($T.class)", Descriptor.class, scalar.type())
          : CodeBlock.of("$L.descriptor()", values.parts.reader(layer, scalar.type()));
    }

    @Override
    public CodeBlock enumeration(TypeModel.EnumType type) {
      modifiers.addTraits(
          type.model().traits(), text -> new SampleValues(values.scope).of(layer, text));
      return CodeBlock.of("$L.descriptor()", values.parts.reader(type.model()));
    }

    @Override
    public CodeBlock sequence(TypeModel.SequenceType sequence) {
      Class<?> container =
          switch (sequence.container()) {
            case LIST -> List.class;
            case SET -> Set.class;
            case ARRAY -> Object[].class;
          };
      if (sequence.oneOrMany()) {
        modifiers.add("oneOrMany", CodeBlock.of(""));
      }
      if (sequence.separator() != null) {
        modifiers.add("splitAt", values.parts.literal(sequence.separator()));
      }
      return CodeBlock.of(
          "$T.list($T.class,$W$L)", Descriptor.class, container, values.of(sequence.item()));
    }

    @Override
    public CodeBlock map(TypeModel.MapType map) {
      return CodeBlock.of(
          "$T.map($L,$W$L)", Descriptor.class, values.of(map.key()), values.of(map.value()));
    }

    @Override
    public CodeBlock optional(TypeModel.OptionalType optional) {
      return values.layer(optional.content(), whole, modifiers);
    }

    @Override
    public CodeBlock patch(TypeModel.PatchType patch) {
      return values.layer(patch.content(), whole, modifiers);
    }

    @Override
    public CodeBlock jsonText(TypeModel.JsonTextType type) {
      return CodeBlock.of("$T.jsonText($Z$L)", Descriptor.class, values.of(type.content()));
    }

    @Override
    public CodeBlock result(TypeModel.ResultType result) {
      modifiers.add("holdingIssues", CodeBlock.of(""));
      return values.layer(result.content(), whole, modifiers);
    }

    @Override
    public CodeBlock parseable(TypeModel.ParseableType type) {
      return CodeBlock.of("$L.reference()", values.parts.parser(layer));
    }

    @Override
    public CodeBlock variable(TypeModel.VariableType type) {
      return CodeBlock.of("$L.reference()", values.parts.parser(layer));
    }

    /** The constraints on a transformer's result say nothing of the input, and are left out. */
    @Override
    public CodeBlock transformed(TypeModel.TransformedType transformed) {
      CodeBlock input = values.layer(transformed.input(), whole, modifiers);
      modifiers.add(
          "transformedBy", CodeBlock.of("$S", Modifiers.nameOf(transformed.transformer().type())));
      return input;
    }

    @Override
    public CodeBlock opaque(TypeModel.OpaqueType type) {
      throw new IllegalStateException("A type that cannot be read has no descriptor");
    }
  }
}
