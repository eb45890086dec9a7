package dev.assay.processor.schema;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.List;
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
    for (RecordModel.ExactlyOneRule rule : record.eitherOrs()) {
      code.add("\n.withExactlyOne($L)", literals(rule.components().stream()));
    }
    for (CheckModel check : record.checks()) {
      code.add("\n.checkedBy($L)", literals(Stream.of(check.method(), check.code())));
    }
    return code.build();
  }

  private CodeBlock component(ComponentModel component, RecordModel record) {
    TypeUse use = component.typeUse();
    String text = component.defaultText();
    if (text == null) {
      return values.of(use);
    }
    boolean hidden = record.traits().secret() || Secrets.mayReveal(text, use, scope);
    CodeBlock shown =
        new SampleValues(scope)
            .of(use, text)
            .filter(value -> !hidden)
            .map(value -> JsonLiterals.of(value, parts))
            .orElse(CodeBlock.of(""));
    return CodeBlock.of("$L$Z.withDefault($L)", values.of(use), shown);
  }

  @Override
  public CodeBlock union(UnionModel union) {
    String key = union.discriminator();
    List<CodeBlock> members =
        union.members().stream().map(member -> member(member, key != null)).toList();
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        "$1T.of($2T.UNION, $3T.class$4L)\n",
        Descriptor.class,
        Descriptor.Kind.class,
        union.name(),
        onLines(members));
    if (key != null) {
      code.add(".taggedBy($L)", parts.literal(key));
    }
    return code.add(declaredAs(union)).build();
  }

  private CodeBlock member(UnionModel.Member member, boolean tagged) {
    return CodeBlock.of(
        "$T.choice($S, $L.reference()$L)",
        Member.class,
        member.name().simpleName(),
        parts.parser(member.typeUse()),
        tagged ? CodeBlock.of(",$W$L", literals(member.spellings().stream())) : "");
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
