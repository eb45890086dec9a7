package dev.assay.processor.check;

import dev.assay.processor.check.Evaluator.Bindings;
import dev.assay.processor.check.Evaluator.Reading;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Items;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import java.util.List;
import java.util.Set;

/** Reads each kind of type at build time, before any step. */
record EvaluateTypes(Evaluator evaluator, Pipeline pipeline, Bindings bindings)
    implements TypeModel.Visitor<Reading> {
  @Override
  public Reading scalar(TypeModel.ScalarType scalar) {
    Call<Scalar<?>> reader = pipeline.use().checks().reader();
    return (reader == null ? Scalars.of(scalar.type()) : reader.invoke())::read;
  }

  /** The enum's class does not exist yet, so a constant is its name in Java. */
  @Override
  public Reading enumeration(TypeModel.EnumType enumeration) {
    List<EnumModel.Constant> constants = enumeration.model().constants();
    List<String> names =
        constants.stream().flatMap(constant -> constant.spellings().stream()).toList();
    if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
      return Evaluator::acceptAny;
    }
    return in -> {
      Integer index = Evaluator.choice(constants, enumeration.model().tagType()).read(in);
      return index == null ? null : constants.get(index).name();
    };
  }

  @Override
  public Reading sequence(TypeModel.SequenceType sequence) {
    Reading item = part(sequence.item());
    String separator = sequence.separator();
    return outer -> {
      Cursor in = separator == null ? outer : outer.split(separator);
      Items<Object> items = sequence.oneOrMany() ? in.oneOrMany(Integer.MAX_VALUE) : in.items();
      while (items != null && items.next()) {
        items.add(item.read(in));
      }
      return items == null ? null : new EvaluateSteps.ReadItems(items, items.toList());
    };
  }

  @Override
  public Reading map(TypeModel.MapType map) {
    return in -> {
      Entries<Object, Object> entries = in.entries(false);
      while (entries != null && entries.next()) {
        readEntry(map, entries, in);
      }
      return entries == null ? null : entries.toMap();
    };
  }

  void readEntry(TypeModel.MapType map, Entries<Object, Object> entries, Cursor in) {
    Object key = part(map.key()).read(entries.keyCursor());
    entries.key(key == null ? Evaluator.unknown() : key);
    entries.value(part(map.value()).read(in));
  }

  @Override
  public Reading optional(TypeModel.OptionalType optional) {
    return part(optional.content());
  }

  @Override
  public Reading patch(TypeModel.PatchType patch) {
    return part(patch.content());
  }

  @Override
  public Reading jsonText(TypeModel.JsonTextType jsonText) {
    Reading content = part(jsonText.content());
    return in -> {
      Cursor text = in.jsonText();
      return text == null ? null : content.read(text);
    };
  }

  /** A default or an example that a result would hold as issues is a mistake all the same. */
  @Override
  public Reading result(TypeModel.ResultType result) {
    return part(result.content());
  }

  @Override
  public Reading parseable(TypeModel.ParseableType parseable) {
    return in -> evaluator.declarations.read(parseable, bindings, in);
  }

  @Override
  public Reading variable(TypeModel.VariableType variable) {
    TypeUse argument = bindings.arguments().get(variable.name());
    Bindings outer = bindings.outer();
    return argument == null || outer == null
        ? Evaluator::acceptAny
        : in -> evaluator.read(argument, outer, in);
  }

  @Override
  public Reading transformed(TypeModel.TransformedType transformed) {
    Reading input = part(transformed.input());
    return in -> {
      input.read(in);
      return Evaluator.unknown();
    };
  }

  @Override
  public Reading opaque(TypeModel.OpaqueType opaque) {
    return Evaluator::acceptAny;
  }

  private Reading part(TypeUse child) {
    return evaluator.reading(pipeline.part(child), bindings);
  }
}
