package dev.assay.processor.schema;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.Issue;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.DefaultValue;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Rules;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code descriptor()}, with about one line for each component or member. */
public final class DescriptorMethod implements Declaration.Visitor<CodeBlock> {
  private final GeneratedParts parts;
  private final Scope scope;
  private final ValueDescriptors values;

  public DescriptorMethod(GeneratedParts parts, Scope scope) {
    this.parts = parts;
    this.scope = scope;
    this.values = new ValueDescriptors(parts, scope);
  }

  /** Returns the method for a declaration's parser. */
  public MethodSpec.Builder of(Declaration declaration) {
    Modifiers modifiers = new Modifiers(parts);
    modifiers.addUserRules(declaration.refinements());
    modifiers.addTraits(
        declaration.traits(), text -> new SampleValues(scope).of(declaration, text));
    CodeBlock.Builder code = modifiers.after(declaration.accept(this)).toBuilder();
    declaration.context().forEach(type -> code.add("\n.needing($T.class)", type));
    return method(code.build());
  }

  /** Returns the method for the parser of a type argument. */
  public MethodSpec.Builder of(TypeUse argument) {
    return method(values.of(argument));
  }

  private static MethodSpec.Builder method(CodeBlock descriptor) {
    return MethodSpec.methodBuilder("descriptor")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(Descriptor.class)
        .addStatement("return $L", descriptor);
  }

  @Override
  public CodeBlock record(RecordModel record) {
    List<CodeBlock> components =
        record.readComponents().stream().map(component -> component(component, record)).toList();
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("KEYS.describe($T.class$L)", record.name(), onLines(components));
    if (!record.variables().isEmpty()) {
      code.add("\n").add(declaredAs(record));
    }
    for (RecordModel.ExactlyOneRule rule : record.exactlyOneRules()) {
      code.add("\n.withExactlyOne($L)", literals(rule.components().stream()));
    }
    for (CheckModel check : record.checks()) {
      code.add(
          "\n.checkedBy($L)",
          literals(Stream.of(check.owner().simpleName() + "." + check.method(), check.code())));
    }
    if (record.constructorMayThrow()) {
      code.add("\n.checkedBy($S, $S)", record.name().simpleName() + "'s constructor", Issue.CUSTOM);
    }
    return code.build();
  }

  private CodeBlock component(ComponentModel component, RecordModel record) {
    TypeUse use = component.typeUse();
    DefaultValue fallback = component.defaultValue();
    CodeBlock.Builder code = values.of(use).toBuilder();
    if (fallback == null) {
      return code.build();
    }
    if (fallback.onNull() && use.layers().stream().noneMatch(TypeUse::takesNull)) {
      code.add("$Z.defaultingNull($L)", literals(use.nullSpellings().stream()));
    }
    if (!component.mayBeAbsent()) {
      return code.build();
    }
    CodeBlock shown =
        Optional.ofNullable(fallback.text())
            .filter(unused -> !component.defaultMayFail())
            .filter(text -> !record.traits().secret() && !Secrets.mayReveal(text, use, scope))
            .flatMap(text -> new SampleValues(scope).of(use, text))
            .map(value -> JsonLiterals.of(value, parts))
            .orElse(CodeBlock.of(""));
    return code.add("$Z.withDefault($L)", shown).build();
  }

  @Override
  public CodeBlock union(UnionModel union) {
    Tagging tagging = union.tagging();
    List<CodeBlock> members =
        union.members().stream().flatMap(member -> members(member, union)).toList();
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        "$1T.of($2T.UNION, $3T.class$4L)\n",
        Descriptor.class,
        Descriptor.Kind.class,
        union.name(),
        onLines(members));
    if (union.discriminator() != null) {
      code.add(".taggedBy($L)", parts.literal(tagging.key()));
    }
    if (tagging.type() != TagType.TEXT) {
      code.add("$Z.withTagType($T.class)", TypeName.get(tagging.type().javaType()).box());
    }
    if (tagging.defaultTag() != null) {
      code.add("$Z.withDefaultTag($L)", parts.literal(tagging.defaultTag()));
    }
    return code.add(declaredAs(union)).build();
  }

  /** Returns the member, once for each way to write it. */
  private Stream<CodeBlock> members(UnionModel.Member member, UnionModel union) {
    String name = member.name().simpleName();
    CodeBlock value = CodeBlock.of("$L.reference()", parts.parser(member.typeUse()));
    if (member.fallback()) {
      return Stream.of(
          CodeBlock.of(
              "$T.fallback($S, $L, $L)", Member.class, name, value, parts.literal(member.key())));
    }
    Tagging tagging = union.tagging();
    CodeBlock tags = literals(member.spellings().stream());
    // A member without components needs no content.
    CodeBlock content = member.empty() ? CodeBlock.of("$L.nullable()", value) : value;
    Stream<CodeBlock> forms =
        switch (tagging.style()) {
          case UNTAGGED, INTERNAL -> Stream.of(value);
          case ADJACENT ->
              Stream.of(
                  envelope(
                      union,
                      content,
                      member.empty(),
                      tagging.rejectsUnknown(),
                      parts.literal(tagging.content())));
          case WRAPPED ->
              member.empty()
                  ? Stream.of(
                      CodeBlock.of(
                          "$T.of($T.class)$Z.checkedBy($T.oneOf($L))",
                          Descriptor.class,
                          String.class,
                          Rules.class,
                          tags),
                      envelope(union, content, false, true, tags))
                  : Stream.of(envelope(union, content, false, true, tags));
        };
    CodeBlock keys = union.isTagged() ? CodeBlock.of(",$W$L", tags) : CodeBlock.of("");
    return forms.map(form -> CodeBlock.of("$T.choice($S,$W$L$L)", Member.class, name, form, keys));
  }

  private static CodeBlock envelope(
      UnionModel union,
      CodeBlock content,
      boolean optional,
      boolean rejectsUnknown,
      CodeBlock keys) {
    return CodeBlock.of(
        "$T.envelope($T.class,$W$L,$W$T.$L,$W$L,$W$L)",
        Descriptor.class,
        union.name(),
        content,
        Member.Role.class,
        optional ? Member.Role.OPTIONAL : Member.Role.REQUIRED,
        rejectsUnknown,
        keys);
  }

  @Override
  public CodeBlock enumeration(EnumModel enumeration) {
    return CodeBlock.of("$L.descriptor()$L", parts.reader(enumeration), declaredAs(enumeration));
  }

  @Override
  public CodeBlock transformerInput(TransformerInputModel input) {
    return values.of(input.input());
  }

  private CodeBlock declaredAs(Declaration declaration) {
    CodeBlock.Builder code = CodeBlock.builder().add("$Z.declaredAs($T.class", declaration.name());
    declaration
        .variables()
        .forEach(variable -> code.add(",$W$L.reference()", parts.argument(variable.name())));
    return code.add(")").build();
  }

  private CodeBlock literals(Stream<String> texts) {
    return texts.map(parts::literal).collect(CodeBlock.joining(",$W"));
  }

  private static CodeBlock onLines(List<CodeBlock> arguments) {
    CodeBlock.Builder code = CodeBlock.builder();
    arguments.forEach(argument -> code.add(",\n$L", argument));
    return code.build();
  }
}
