package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.annotations.Shape;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Adoption;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.spi.Adopted;
import dev.assay.spi.Collector;
import dev.assay.spi.Fields;
import dev.assay.spi.UserRules;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes {@code read} for a record, whose input is an object, an array or a bare value. */
final class RecordParser {
  /** With more components written in place, HotSpot might find the method too long to compile. */
  private static final int MOST_IN_PLACE = 64;

  private final Generation generation;
  private final RecordModel declared;

  /** The record without the constraints that wait for its constructor. */
  private final RecordModel record;

  private final RecordRules rules;

  /** The components that are read, at the indexes that the keys give them. */
  private final List<ComponentModel> components;

  private final CodeBlock.Builder code = CodeBlock.builder();

  RecordParser(Generation generation, RecordModel record, RecordRules rules) {
    this.generation = generation;
    this.declared = record;
    this.record = record.asRead();
    this.rules = rules;
    components = this.record.readComponents();
  }

  CodeBlock body() {
    CodeBlock keys = KeysEmitter.add(generation, declared.asDescribed());
    boolean bare = record.shape() == Shape.VALUE;
    boolean late = record.construction().checksLate();
    boolean counts = bare || late || rules.hasComponentRules();
    // An instance of a generic type could hold anything, so it is read as an object instead.
    boolean takesInstance = record.variables().isEmpty();
    CodeBlock instance = CodeBlock.of("instance(in, $T.INSTANCE)", record.names().validator());
    if (takesInstance && record.shape() != Shape.OBJECT) {
      code.add(Code.returnIf("isInstance(in)", instance));
    }
    if (counts || rules.hasFinishedRules()) {
      code.addStatement("$T issues = in.issues()", Collector.class);
    }
    if (counts) {
      code.addStatement("int mark = issues.count()");
    }
    if (bare) {
      ComponentModel only = components.get(0);
      declare(only, read(only));
    } else {
      boolean object = record.shape() == Shape.OBJECT;
      code.addStatement(
              "$T fields = $L",
              Fields.class,
              CodeBlock.of(object ? "fields(in, $L)" : "in.positions($L)", keys))
          .add(Code.returnIf("fields == null", object && takesInstance ? instance : "null"));
      readFields();
    }
    UnaryOperator<String> validity = bare ? unused -> "" : this::validity;
    if (late) {
      return code.add(new LateChecks(generation, declared, rules).code(created(), validity))
          .build();
    }
    if (counts) {
      code.add(bare ? "" : "fields.end();\n");
      code.add(rules.overComponents(Skeleton.Role.PARSER, rules::local, validity, validity));
    }
    construct(counts ? "issues.count() != mark" : "!fields.end()");
    return code.build();
  }

  private String validity(String component) {
    int index = components.indexOf(record.component(component).orElseThrow());
    return index < 0 ? "" : "fields.isValid(" + index + ")";
  }

  private void declare(ComponentModel component, CodeBlock value) {
    code.addStatement(
        "$T $L =$W$L", component.typeUse().type(), rules.local(component.name()), value);
  }

  private CodeBlock read(ComponentModel component) {
    Pipeline pipeline = generation.pipeline(component.typeUse());
    return components.size() > MOST_IN_PLACE
        ? generation.reads.call(pipeline, CodeBlock.of("in"))
        : generation.reads.read(pipeline);
  }

  private void readFields() {
    for (ComponentModel component : record.components()) {
      if (component.role() == Role.KEYED || component.role() == Role.IGNORED) {
        declare(component, Defaults.empty(component.typeUse()));
      }
    }
    // Defaults are generated first, so that reading the key can reuse a method that its default
    // added.
    List<ComponentDefaults> defaults =
        components.stream().map(component -> new ComponentDefaults(generation, component)).toList();
    List<CodeBlock> afterKeys =
        IntStream.range(0, components.size()).mapToObj(i -> afterKeys(i, defaults.get(i))).toList();
    code.beginControlFlow("while (fields.next())").beginControlFlow("switch (fields.index())");
    for (int i = 0; i < components.size(); i++) {
      ComponentModel component = components.get(i);
      if (component.role() == Role.KEYED) {
        code.addStatement(
            "case $L -> $L =$W$L",
            i,
            rules.local(component.name()),
            defaults.get(i).orDefault(read(component)));
      } else if (component.role() == Role.REST) {
        code.addStatement("case $L -> $L", i, rest(component).readEntry());
      }
    }
    code.endControlFlow().endControlFlow();
    afterKeys.forEach(code::add);
  }

  private RestComponent rest(ComponentModel component) {
    return new RestComponent(generation, generation.pipeline(component.typeUse()));
  }

  /** Returns the statement that completes a component once all keys have been read, or none. */
  private CodeBlock afterKeys(int index, ComponentDefaults defaults) {
    ComponentModel component = components.get(index);
    Pipeline pipeline = generation.pipeline(component.typeUse());
    String local = rules.local(component.name());
    return switch (component.role()) {
      case FLATTENED ->
          Code.statement(
              "$T $L = fields.flatten($L, $L)",
              pipeline.type(),
              local,
              index,
              generation.reads.parserOf(pipeline));
      case REST ->
          Code.statement("$T $L =$W$L", pipeline.type(), local, rest(component).result(index));
      case KEYED -> {
        boolean needed = record.shape() == Shape.TUPLE && index < record.requiredItems();
        CodeBlock absent = needed ? null : defaults.whenAbsent(index);
        yield absent == null
            ? CodeBlock.of("")
            : Code.statement("$1L = fields.isAbsent($2L) ? $3L : $1L", local, index, absent);
      }
      case IGNORED -> CodeBlock.of("");
    };
  }

  private CodeBlock argument(ComponentModel component) {
    TypeModel model = component.typeUse().typeModel();
    boolean container =
        model instanceof TypeModel.MapType
            || (model instanceof TypeModel.SequenceType sequence
                && sequence.container() != TypeModel.Container.ARRAY);
    return container && record.info().adoption() != Adoption.NONE
        ? CodeBlock.of(
            "$T.container($T.options(in.issues()), $L)",
            Adopted.class,
            UserRules.class,
            rules.local(component.name()))
        : CodeBlock.of("$L", rules.local(component.name()));
  }

  private CodeBlock created() {
    CodeBlock arguments =
        record.components().stream().map(this::argument).collect(CodeBlock.joining(",$W"));
    String factory = record.construction().factory();
    return factory != null
        ? CodeBlock.of("$T.$L($L)", record.name(), factory, arguments)
        : CodeBlock.of(
            "new $T$L($L)", record.name(), record.variables().isEmpty() ? "" : "<>", arguments);
  }

  private void construct(String failed) {
    CodeBlock created = created();
    boolean judged = rules.hasFinishedRules();
    code.add(Code.returnIf(failed, "null"));
    if (record.constructorMayThrow()) {
      code.add(judged ? Code.statement("$T value", record.type()) : CodeBlock.of(""))
          .beginControlFlow("try")
          .addStatement(judged ? "value = $L" : "return $L", created)
          .nextControlFlow("catch ($T refusal)", IllegalArgumentException.class)
          .addStatement("in.issues().refuse(refusal, KEYS)")
          .addStatement("return null")
          .endControlFlow();
    } else {
      code.add(
          judged
              ? Code.statement("$T value = $L", record.type(), created)
              : Code.statement("return $L", created));
    }
    if (judged) {
      code.add(rules.overFinished(Skeleton.Role.PARSER)).addStatement("return value");
    }
  }
}
