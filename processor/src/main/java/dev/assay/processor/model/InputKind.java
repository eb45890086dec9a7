package dev.assay.processor.model;

import dev.assay.RawJson;

/** What the input for a type looks like. */
public enum InputKind {
  /** A string, a number or a boolean. */
  SINGLE_VALUE,
  /** An object or an array. */
  STRUCTURE,
  /** It depends on a type argument, or the type has an error. */
  UNKNOWN;

  private static final TypeModel.Visitor<InputKind> OF_TYPE =
      new TypeModel.Visitor<>() {
        @Override
        public InputKind scalar(TypeModel.ScalarType type) {
          return type.type() == RawJson.class ? STRUCTURE : SINGLE_VALUE;
        }

        @Override
        public InputKind enumeration(TypeModel.EnumType type) {
          return SINGLE_VALUE;
        }

        @Override
        public InputKind sequence(TypeModel.SequenceType type) {
          return STRUCTURE;
        }

        @Override
        public InputKind map(TypeModel.MapType type) {
          return STRUCTURE;
        }

        @Override
        public InputKind optional(TypeModel.OptionalType type) {
          return type.content().inputKind();
        }

        @Override
        public InputKind patch(TypeModel.PatchType type) {
          return type.content().inputKind();
        }

        @Override
        public InputKind jsonText(TypeModel.JsonTextType type) {
          return SINGLE_VALUE;
        }

        @Override
        public InputKind result(TypeModel.ResultType type) {
          return type.content().inputKind();
        }

        @Override
        public InputKind parseable(TypeModel.ParseableType type) {
          return type.readFromText() ? SINGLE_VALUE : STRUCTURE;
        }

        @Override
        public InputKind variable(TypeModel.VariableType type) {
          return UNKNOWN;
        }

        @Override
        public InputKind transformed(TypeModel.TransformedType type) {
          return type.input().inputKind();
        }

        @Override
        public InputKind opaque(TypeModel.OpaqueType type) {
          return UNKNOWN;
        }
      };

  static InputKind of(TypeModel type) {
    return type.accept(OF_TYPE);
  }
}
