package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.annotations.Shape;
import dev.assay.processor.check.Evaluator.Bindings;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Location;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Fields;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of an {@link Evaluator} that reads records and unions. */
final class DeclarationEvaluator {
  /** Stands for a record, so that equal ones are repeats. */
  private record Instance(ClassName type, List<@Nullable Object> values) {}

  private final Evaluator evaluator;
  private final Samples samples;
  private final Context context;

  DeclarationEvaluator(Evaluator evaluator, Samples samples, Context context) {
    this.evaluator = evaluator;
    this.samples = samples;
    this.context = context;
  }

  @Nullable Object read(TypeModel.ParseableType nested, Bindings outer, Cursor in) {
    Declaration declaration = samples.modelOf(nested.name());
    if (declaration == null) {
      return Evaluator.acceptAny(in);
    }
    Bindings bindings = new Bindings(TypeUses.arguments(declaration, nested), outer);
    Evaluator.Reading reading = declaration.accept(new Readings(bindings));
    return Step.Enclose.of(declaration.traits())
        .map(step -> new EvaluateSteps(evaluator, bindings).enclose(step, reading))
        .orElse(reading)
        .read(in);
  }

  private final class Readings implements Declaration.Visitor<Evaluator.Reading> {
    private final Bindings bindings;

    Readings(Bindings bindings) {
      this.bindings = bindings;
    }

    @Override
    public Evaluator.Reading record(RecordModel record) {
      return in -> readRecord(record, bindings, in);
    }

    @Override
    public Evaluator.Reading union(UnionModel union) {
      return union.members().isEmpty()
          ? Evaluator::acceptAny
          : in -> readUnion(union, bindings, in);
    }

    @Override
    public Evaluator.Reading enumeration(EnumModel enumeration) {
      return in -> evaluator.read(enumeration.asTypeUse(), bindings, in);
    }

    @Override
    public Evaluator.Reading transformerInput(TransformerInputModel input) {
      return in -> read(input.location(), input.input(), bindings, in);
    }
  }

  /** A component with an error may lack the reader or normaliser that the input was written for. */
  private @Nullable Object read(Location location, TypeUse typeUse, Bindings bindings, Cursor in) {
    return context.hasErrorAt(location)
        ? Evaluator.acceptAny(in)
        : evaluator.read(typeUse, bindings, in);
  }

  private @Nullable Object readUnion(UnionModel union, Bindings bindings, Cursor in) {
    Tagging tagging = union.tagging();
    List<UnionModel.Member> members = union.knownMembers();
    Scalar<Integer> tags = Evaluator.choice(members, tagging.type());
    return switch (tagging.style()) {
      case UNTAGGED -> evaluator.readFirst(union.typeUses(), bindings, in);
      case WRAPPED -> {
        Keys.Builder keys = Keys.builder();
        for (UnionModel.Member member : members) {
          (member.empty() ? keys.optional(member.key()) : keys.required(member.key()))
              .alias(member.aliases().toArray(new String[0]));
        }
        yield in.readWrapped(
            keys.rejectUnknown().build(),
            tags,
            members.stream().map(member -> parser(member, bindings)).toList(),
            false);
      }
      case INTERNAL, ADJACENT -> {
        int index =
            in.readTag(Keys.builder().optional(tagging.key()).build(), tags, union.defaultIndex());
        yield index < 0 ? null : readMember(members.get(index), tagging, bindings, in);
      }
    };
  }

  private BaseParser<Object> parser(UnionModel.Member member, Bindings bindings) {
    return Evaluator.parser(in -> evaluator.read(member.typeUse(), bindings, in));
  }

  private @Nullable Object readMember(
      UnionModel.Member member, Tagging tagging, Bindings bindings, Cursor in) {
    if (tagging.style() == Tagging.Style.ADJACENT) {
      Keys.Builder envelope =
          member.empty()
              ? Keys.builder().optional(tagging.content())
              : Keys.builder().required(tagging.content());
      Keys keys = (tagging.rejectsUnknown() ? envelope.rejectUnknown() : envelope).build();
      return in.readContent(keys, parser(member, bindings), member.empty());
    }
    if (samples.modelOf(member.name()) != null) {
      return evaluator.read(member.typeUse(), bindings, in);
    }
    // The cursor expects a record now; one without keys passes over them all.
    Fields fields = in.fields(Keys.builder().build());
    if (fields != null && !fields.next()) {
      fields.end();
    }
    return Evaluator.unknown();
  }

  private @Nullable Object readRecord(RecordModel record, Bindings bindings, Cursor in) {
    List<ComponentModel> components = record.readComponents();
    @Nullable Object[] values = new Object[components.size()];
    if (record.shape() == Shape.VALUE) {
      values[0] = read(components.get(0).location(), components.get(0).typeUse(), bindings, in);
      return new Instance(record.name(), Arrays.asList(values));
    }
    Keys keys = keysOf(record);
    Fields fields = record.shape() == Shape.TUPLE ? in.positions(keys) : in.fields(keys);
    if (fields == null) {
      return null;
    }
    while (fields.next()) {
      ComponentModel component = components.get(fields.index());
      if (component.role() == Role.REST
          && component.typeUse().typeModel() instanceof TypeModel.MapType map) {
        new EvaluateTypes(evaluator, Pipeline.of(component.typeUse()), bindings)
            .readEntry(map, fields.rest(), in);
      } else if (component.defaultValue() != null
          && component.defaultValue().onNull()
          && in.readNull()) {
        values[fields.index()] = Evaluator.unknown();
      } else {
        values[fields.index()] = read(component.location(), component.typeUse(), bindings, in);
      }
    }
    for (int i = 0; i < values.length; i++) {
      ComponentModel component = components.get(i);
      TypeUse typeUse = component.typeUse();
      if (component.role() == Role.REST) {
        values[i] = fields.rest().toMap();
        for (Step.Check step : Pipeline.of(typeUse).steps(Step.Check.class)) {
          evaluator.check(step, fields.rest().toMap(), in.issues());
        }
      } else if (component.role() == Role.FLATTENED) {
        values[i] =
            flattened(component) == null
                ? Evaluator.unknown()
                : fields.flatten(
                    i, Evaluator.parser(next -> evaluator.read(typeUse, bindings, next)));
      } else if (component.defaultText() != null && fields.isAbsent(i)) {
        values[i] = samples.defaultOf(component, component.defaultText()).value();
      } else if (component.hasDefault() && fields.isAbsent(i)) {
        values[i] = Evaluator.unknown();
      }
    }
    if (fields.end()) {
      record.exactlyOneRules().forEach(rule -> checkExactlyOne(rule, components, values, in));
    }
    return new Instance(record.name(), Arrays.asList(values));
  }

  private static void checkExactlyOne(
      RecordModel.ExactlyOneRule rule,
      List<ComponentModel> components,
      @Nullable Object[] values,
      Cursor in) {
    List<String> names = new ArrayList<>();
    boolean[] given = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      ComponentModel component = components.get(i);
      if (rule.components().contains(component.name())) {
        // A patch that clears a value is given, though its value here is null.
        if (component.typeUse().typeModel() instanceof TypeModel.PatchType
            || TypeUses.isOpaque(component.typeUse())) {
          return;
        }
        names.add(component.key());
        given[i] = values[i] != null;
      }
    }
    in.issues().exactlyOne(rule.message(), names, given);
  }

  private Keys keysOf(RecordModel record) {
    Keys.Builder keys = Keys.builder();
    for (ComponentModel component : record.readComponents()) {
      if (component.role() == Role.REST) {
        keys.rest(component.name(), false);
      } else if (component.role() == Role.FLATTENED) {
        keys.flatten(component.name(), component.key(), flattenedKeys(component));
      } else if (component.mayBeAbsent() || context.hasErrorAt(component.location())) {
        keys.optional(component.key());
      } else {
        keys.required(component.key());
      }
      keys.alias(component.aliases().toArray(new String[0]));
    }
    keys.ignore(record.ignoredKeys().toArray(new String[0]));
    for (RecordModel.OwnTag tag : record.ownTags()) {
      keys.tag(tag.key(), tag.names().toArray(new String[0]));
    }
    if (record.rejectsUnknown()) {
      keys.rejectUnknown();
    }
    return record.shape() == Shape.TUPLE ? keys.buildTuple(record.requiredItems()) : keys.build();
  }

  private Keys flattenedKeys(ComponentModel component) {
    RecordModel record = flattened(component);
    if (record != null) {
      return keysOf(record);
    }
    ClassName type = ((TypeModel.ParseableType) component.typeUse().typeModel()).name();
    return Keys.builder().ignore(context.scope().keys(type).keys().toArray(new String[0])).build();
  }

  /** Returns the model of a flattened record, or null if only its keys are known. */
  private @Nullable RecordModel flattened(ComponentModel component) {
    ClassName type = ((TypeModel.ParseableType) component.typeUse().typeModel()).name();
    return samples.modelOf(type) instanceof RecordModel record && record.shape() == Shape.OBJECT
        ? record
        : null;
  }
}
