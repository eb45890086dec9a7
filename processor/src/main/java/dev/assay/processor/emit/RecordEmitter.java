package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.assay.annotations.Shape;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Collector;
import dev.assay.spi.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A record that is read from an object, an array or a bare value. */
final class RecordEmitter implements ShapeEmitter {
  private final RecordModel record;
  private final GeneratedClass parser;
  private final SlotParsers parsers;
  private final SlotValidators validators;
  private final SlotChecks checks;
  private final RecordRules rules;

  /** The components that are read, at the indexes that the keys give them. */
  private final List<ComponentModel> read;

  private final Map<String, String> locals = new HashMap<>();

  RecordEmitter(
      RecordModel record,
      GeneratedClass parser,
      GeneratedClass validator,
      SlotParsers parsers,
      SlotValidators validators,
      SlotChecks checks) {
    this.record = record;
    this.parser = parser;
    this.parsers = parsers;
    this.validators = validators;
    this.checks = checks;
    read =
        record.components().stream().filter(component -> component.role() != Role.IGNORED).toList();
    NameAllocator names = new NameAllocator();
    Stream.of("in", "issues", "fields", "mark", "instance", "refusal", "value")
        .forEach(names::newName);
    Lints.simpleNames(record).forEach(names::newName);
    record.variables().forEach(variable -> names.newName(Code.field(variable.name(), "parser")));
    for (ComponentModel component : record.components()) {
      // With a capital, it could hide a class or a constant.
      String name = component.name();
      locals.put(name, names.newName(Character.toLowerCase(name.charAt(0)) + name.substring(1)));
    }
    rules = new RecordRules(record, validator, checks, this::local);
    parser.type.addField(KeysEmitter.field(record, read));
  }

  private String local(String component) {
    return Objects.requireNonNull(locals.get(component));
  }

  @Override
  public CodeBlock read() {
    CodeBlock.Builder code = CodeBlock.builder();
    boolean bare = record.shape() == Shape.VALUE;
    boolean counts = bare || rules.hasComponentRules();
    if (counts || rules.hasFinishedRules()) {
      code.addStatement("$T issues = in.issues()", Collector.class);
    }
    if (counts) {
      code.addStatement("int mark = issues.count()");
    }
    if (bare) {
      ComponentModel only = record.components().get(0);
      code.addStatement(
          "$T $L = $L",
          only.typeUse().type(),
          local(only.name()),
          read.isEmpty() ? Defaults.empty(only.typeUse()) : parsers.read(only.typeUse(), "in"));
    } else {
      addFields(code);
    }
    if (counts) {
      code.add(bare ? "" : "fields.end();\n");
      code.add(rules.overComponents(this::local, bare ? unused -> "" : this::validity, bare));
    }
    code.beginControlFlow(counts ? "if (issues.count() != mark)" : "if (!fields.end())")
        .addStatement("return null")
        .endControlFlow();
    return addConstruction(code).build();
  }

  private String validity(String component) {
    int index = read.indexOf(record.component(component).orElseThrow());
    return index < 0 ? "" : "fields.isValid(" + index + ")";
  }

  private void addFields(CodeBlock.Builder code) {
    code.addStatement(
            "$T fields = in.$L(KEYS)",
            Fields.class,
            record.shape() == Shape.TUPLE ? "positions" : "fields")
        .beginControlFlow("if (fields == null)")
        .addStatement("return null")
        .endControlFlow();
    for (ComponentModel component : record.components()) {
      if (component.role() == Role.KEYED || component.role() == Role.IGNORED) {
        code.addStatement(
            "$T $L = $L",
            component.typeUse().type(),
            local(component.name()),
            Defaults.empty(component.typeUse()));
      }
    }
    code.beginControlFlow("while (fields.next())").beginControlFlow("switch (fields.index())");
    for (int i = 0; i < read.size(); i++) {
      ComponentModel component = read.get(i);
      if (component.role() == Role.KEYED) {
        code.addStatement(
            "case $L -> $L = $L",
            i,
            local(component.name()),
            parsers.read(component.typeUse(), "in"));
      } else if (component.role() == Role.REST) {
        code.addStatement("case $L -> $L(in, fields.rest())", i, addRestEntry(component.typeUse()));
      }
    }
    code.addStatement("default -> throw new $T()", AssertionError.class)
        .endControlFlow()
        .endControlFlow();
    for (int i = 0; i < read.size(); i++) {
      addAfterKeys(code, read.get(i), i);
    }
  }

  private void addAfterKeys(CodeBlock.Builder code, ComponentModel component, int index) {
    TypeUse typeUse = component.typeUse();
    String local = local(component.name());
    if (component.role() == Role.FLATTENED) {
      code.addStatement(
          "$T $L = fields.flatten($L, $L)",
          typeUse.type(),
          local,
          index,
          parsers.parserOf(typeUse));
    } else if (component.role() == Role.REST) {
      code.addStatement("$T $L = $L", typeUse.type(), local, restResult(typeUse, index));
    } else if (component.defaultText() != null || (component.mayBeAbsent() && !isSingle(typeUse))) {
      // A text source may find only after reading a nested value that none of its keys was given.
      code.beginControlFlow("if (fields.isAbsent($L))", index)
          .addStatement("$L = $L", local, absent(component, index))
          .endControlFlow();
    }
  }

  private static boolean isSingle(TypeUse typeUse) {
    return typeUse
        .descendants()
        .allMatch(
            part ->
                part.typeModel() instanceof TypeModel.OptionalType
                    || part.typeModel() instanceof TypeModel.EnumType
                    || (part.typeModel() instanceof TypeModel.ScalarType scalar
                        && scalar.type() != Object.class));
  }

  private CodeBlock absent(ComponentModel component, int index) {
    TypeUse typeUse = component.typeUse();
    String text = component.defaultText();
    CodeBlock literal = text == null ? Defaults.empty(typeUse) : Defaults.literal(typeUse, text);
    if (literal != null) {
      return literal;
    }
    CodeBlock cursor =
        CodeBlock.of(
            "fields.fallback($L, $L)",
            Code.of(Objects.requireNonNull(text)),
            typeUse.isWrittenAsJson());
    return CodeBlock.of("fields.filled($L, $L)", index, parsers.read(typeUse, cursor));
  }

  private String addRestEntry(TypeUse typeUse) {
    TypeModel.MapType mapping = (TypeModel.MapType) typeUse.typeModel();
    String name = parser.newName("read" + parsers.stem(typeUse) + "Entry");
    parser.add(
        Skeletons.reading(name, TypeName.VOID)
            .addModifiers(SlotParsers.modifiers(typeUse))
            .addParameter(SlotBodies.entriesOf(mapping), "entries")
            .addCode(Code.scoped(typeUse.traits(), true, parsers.readEntry(mapping)))
            .build());
    return name;
  }

  private CodeBlock restResult(TypeUse typeUse, int index) {
    TypeModel.MapType mapping = (TypeModel.MapType) typeUse.typeModel();
    CodeBlock map =
        CodeBlock.of("fields.<$T, $T>rest().toMap()", mapping.key().type(), mapping.value().type());
    if (!SlotChecks.hasAny(typeUse)) {
      return map;
    }
    String name = parser.newName("finish" + parsers.stem(typeUse));
    CodeBlock.Builder body =
        CodeBlock.builder().addStatement("$T issues = in.issues()", Collector.class);
    if (!typeUse.refinements().isEmpty()) {
      body.addStatement("int mark = valid ? issues.count() : -1");
    }
    body.add(checks.rules(typeUse, "value")).add(checks.refinements(typeUse, "value"));
    parser.add(
        Skeletons.reading(name, typeUse.type())
            .addModifiers(SlotParsers.modifiers(typeUse))
            .addParameter(typeUse.type(), "value")
            .addParameter(boolean.class, "valid")
            .addCode(Code.scoped(typeUse.traits(), true, body.build()))
            .addStatement("return value")
            .build());
    return CodeBlock.of("fields.filled($1L, $2L(in, $3L, fields.isValid($1L)))", index, name, map);
  }

  private CodeBlock.Builder addConstruction(CodeBlock.Builder code) {
    CodeBlock arguments =
        record.components().stream()
            .map(component -> CodeBlock.of("$L", local(component.name())))
            .collect(CodeBlock.joining(",$W"));
    CodeBlock created =
        CodeBlock.of(
            "new $T$L($L)",
            record.names().type(),
            record.variables().isEmpty() ? "" : "<>",
            arguments);
    boolean finishes = rules.hasFinishedRules();
    if (finishes) {
      code.addStatement("$T value", record.type());
    }
    code.beginControlFlow("try")
        .addStatement(finishes ? "value = $L" : "return $L", created)
        .nextControlFlow("catch ($T refusal)", IllegalArgumentException.class)
        .addStatement("in.issues().refuse(refusal, KEYS)")
        .addStatement("return null")
        .endControlFlow();
    return finishes ? code.add(rules.overFinished()).addStatement("return value") : code;
  }

  @Override
  public CodeBlock check() {
    boolean bare = record.shape() == Shape.VALUE;
    CodeBlock.Builder code = CodeBlock.builder();
    code.beginControlFlow(
            bare ? "if (!issues.require(value))" : "if (!issues.require(value) || !issues.enter())")
        .addStatement("return")
        .endControlFlow();
    if (rules.hasFinishedRules() || (bare && rules.hasComponentRules())) {
      code.addStatement("int mark = issues.count()");
    }
    Map<String, String> flags = new HashMap<>();
    for (int i = 0; i < read.size(); i++) {
      ComponentModel component = read.get(i);
      CodeBlock value = CodeBlock.of("value.$L()", component.name());
      CodeBlock validation =
          component.role() == Role.REST
              ? validators.validateRest(component.typeUse(), value)
              : validators.validate(component.typeUse(), value);
      if (validation.isEmpty() || bare) {
        code.add(validation);
      } else if (!rules.dependsOn(component.name())) {
        code.add(validation).addStatement("$L", placement(component, i));
      } else {
        String flag = local(component.name()) + "Valid";
        flags.put(component.name(), flag);
        if (component.role() == Role.REST) {
          code.addStatement("int beforeRest = issues.count()");
        }
        String rest = component.role() == Role.REST ? " && issues.count() == beforeRest" : "";
        code.add(validation).addStatement("boolean $L = $L$L", flag, placement(component, i), rest);
      }
    }
    code.add(bare ? "" : "issues.leave();\n");
    code.add(
        rules.overComponents(
            name -> "value." + name + "()", name -> flags.getOrDefault(name, ""), bare));
    if (rules.hasFinishedRules()) {
      code.beginControlFlow("if (issues.count() == mark)")
          .add(rules.overFinished())
          .endControlFlow();
    }
    return code.build();
  }

  private CodeBlock placement(ComponentModel component, int index) {
    if (component.role() != Role.KEYED) {
      return CodeBlock.of(
          "issues.atPrefix($L)", Code.of(component.role() == Role.REST ? "" : component.key()));
    }
    return CodeBlock.of(
        "issues.at($L)", Code.of(record.shape() == Shape.TUPLE ? (Object) index : component.key()));
  }
}
