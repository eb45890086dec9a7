package dev.assay.processor.check;

import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Named;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Items;
import dev.assay.spi.Rule;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import dev.assay.spi.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads one input as a generated parser would, with the runtime's own cursor, scalars and rules.
 * Compiled types and the user's code cannot be run here, so whatever reaches them is accepted.
 */
final class Evaluator {
  /** The type arguments of the declaration in hand, which are in terms of the one that named it. */
  record Bindings(Map<String, TypeUse> arguments, @Nullable Bindings outer) {
    static final Bindings NONE = new Bindings(Map.of(), null);
  }

  private final DeclarationEvaluator declarations;
  private @Nullable String brokenRule;

  Evaluator(Samples samples, Context context) {
    declarations = new DeclarationEvaluator(this, samples, context);
  }

  /** Returns the constraint that gave the first issue, or null if none did. */
  @Nullable String brokenRule() {
    return brokenRule;
  }

  /** Returns a stand-in for a value that only the running program would know. */
  static Object unknown() {
    return new Object();
  }

  static Object acceptAny(Cursor in) {
    if (!in.readNull()) {
      Scalars.of(Object.class).read(in);
    }
    return unknown();
  }

  @Nullable Object read(TypeUse typeUse, Bindings bindings, Cursor in) {
    return under(typeUse.traits(), in, () -> readNullable(typeUse, bindings, in));
  }

  /** Reads with coercion if the traits ask for it. */
  static @Nullable Object under(Traits traits, Cursor in, Supplier<@Nullable Object> reading) {
    if (!traits.coerce()) {
      return reading.get();
    }
    in.beginCoercion();
    Object value = reading.get();
    in.endCoercion();
    return value;
  }

  private @Nullable Object readNullable(TypeUse typeUse, Bindings bindings, Cursor in) {
    if (in.readNullIf(typeUse.traits().nullIf().toArray(new String[0]))) {
      if (!typeUse.takesNull()) {
        in.issues().require(null);
      }
      return null;
    }
    if (typeUse.takesNull()
        && (TypeUses.isScalar(typeUse.core(), String.class)
            ? in.readNull()
            : in.readNullOrBlank())) {
      return null;
    }
    TypeUse inner = typeUse.inner();
    if (inner == null) {
      return readValue(typeUse, bindings, in);
    }
    Object value = read(inner, bindings, in);
    return typeUse.typeModel() instanceof TypeModel.TransformedType ? unknown() : value;
  }

  private @Nullable Object readValue(TypeUse typeUse, Bindings bindings, Cursor in) {
    TypeModel typeModel = typeUse.typeModel();
    if (typeModel instanceof TypeModel.ScalarType scalar) {
      return readScalar(typeUse, scalar.type(), in);
    }
    if (typeModel instanceof TypeModel.EnumType enumerated) {
      return check(typeUse, readConstant(enumerated.model(), in), in);
    }
    if (typeModel instanceof TypeModel.SequenceType sequence) {
      return check(typeUse, readSequence(sequence, bindings, in), in);
    }
    if (typeModel instanceof TypeModel.MapType map) {
      Entries<Object, Object> entries = in.entries(false);
      while (entries != null && entries.next()) {
        readEntry(map, entries, bindings, in);
      }
      return check(typeUse, entries == null ? null : entries.toMap(), in);
    }
    if (typeModel instanceof TypeModel.ParseableType nested) {
      return declarations.read(nested, bindings, in);
    }
    TypeUse argument =
        typeModel instanceof TypeModel.VariableType variable
            ? bindings.arguments().get(variable.name())
            : null;
    Bindings outer = bindings.outer();
    return argument == null || outer == null ? acceptAny(in) : read(argument, outer, in);
  }

  private @Nullable Object readScalar(TypeUse typeUse, Class<?> type, Cursor in) {
    Call reader = typeUse.checks().reader();
    Object value = (reader == null ? Scalars.of(type) : (Scalar<?>) reader.invoke()).read(in);
    if (value == null) {
      return null;
    }
    for (Call normaliser : typeUse.checks().normalisers()) {
      value = normaliser.invoke(value);
    }
    return check(typeUse, value instanceof Character letter ? letter.toString() : value, in);
  }

  /** The enum's class does not exist yet, so a constant is its name in Java. */
  private static @Nullable Object readConstant(EnumModel model, Cursor in) {
    List<EnumModel.Constant> constants = model.constants();
    List<String> names =
        constants.stream().flatMap(constant -> constant.spellings().stream()).toList();
    if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
      acceptAny(in);
      return null;
    }
    Integer index = choice(constants).read(in);
    return index == null ? null : constants.get(index).name();
  }

  /** Returns the reader of the index of the option that a name stands for. */
  static Scalar<Integer> choice(List<? extends Named> options) {
    return Scalars.tags(
        options.stream()
            .map(option -> option.spellings().toArray(new String[0]))
            .toArray(String[][]::new));
  }

  private @Nullable Object readSequence(
      TypeModel.SequenceType sequence, Bindings bindings, Cursor in) {
    Items<Object> items = in.items();
    if (items == null) {
      return null;
    }
    while (items.next()) {
      items.add(read(sequence.item(), bindings, in));
    }
    List<Object> list = items.toList();
    return sequence.container() == TypeModel.Container.SET ? items.toSet(list) : list;
  }

  void readEntry(
      TypeModel.MapType map, Entries<Object, Object> entries, Bindings bindings, Cursor in) {
    Object key = read(map.key(), bindings, entries.keyCursor());
    entries.key(key == null ? unknown() : key);
    entries.value(read(map.value(), bindings, in));
  }

  /** Applies a slot's rules to its value, if there is one, and returns the value. */
  @Nullable Object check(TypeUse typeUse, @Nullable Object value, Cursor in) {
    Collector issues = in.issues();
    for (Checks.Check check : typeUse.checks().rules()) {
      if (value != null && !check.usesClock()) {
        boolean first = issues.count() == 0;
        ((Rule) check.call().invoke()).check(value, issues);
        brokenRule = first && issues.count() > 0 ? check.label() : brokenRule;
      }
    }
    return value;
  }

  /** Reads an untagged union, which takes back the issues of members that it does not choose. */
  @Nullable Object readFirst(List<TypeUse> members, Bindings bindings, Cursor in) {
    String before = brokenRule;
    Object value =
        in.readFirst(members.stream().map(m -> parser(next -> read(m, bindings, next))).toList());
    brokenRule = before;
    return value;
  }

  static BaseParser<Object> parser(Function<Cursor, @Nullable Object> reading) {
    return new Adapter(reading);
  }

  /** Lets the runtime call back into an evaluation. */
  private static final class Adapter extends BaseParser<Object> {
    private static final long serialVersionUID = 1;

    private final transient Function<Cursor, @Nullable Object> reading;

    Adapter(Function<Cursor, @Nullable Object> reading) {
      this.reading = reading;
    }

    @Override
    public @Nullable Object read(Cursor in) {
      return reading.apply(in);
    }

    @Override
    public Schema schema() {
      return Schema.inline("{}");
    }
  }
}
