package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.assay.Encoder;
import dev.assay.Parser;
import dev.assay.Validator;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.Adopted;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.BaseParser;
import dev.assay.spi.BaseValidator;
import dev.assay.spi.Generated;
import dev.assay.spi.Keys;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Makes the parser, the validator and any encoder of a declaration that has no errors. */
public final class Emitter {
  private Emitter() {}

  /** The statements of the parser's {@code read} and of the validator's {@code check}. */
  private record Bodies(CodeBlock read, CodeBlock check) {}

  public static List<TypeSpec> emit(Declaration declaration, Scope scope) {
    Generation generation = new Generation(declaration, scope);
    Bodies bodies = declaration.accept(new BodyEmitter(generation));
    CodeBlock read = bodies.read();
    CodeBlock check = bodies.check();
    Step.Enclose enclosure = Step.Enclose.of(declaration.traits()).orElse(null);
    if (enclosure != null) {
      read = Code.enclosed(enclosure, Skeleton.Role.PARSER, read);
      check = Code.enclosed(enclosure, Skeleton.Role.VALIDATOR, check);
    }
    TypeName type = declaration.type();
    generation.parser.addEntryPoint(
        Lints.allowingArraysOf(type, Code.overriding(Skeleton.reading("read", type)))
            .addCode(read));
    generation.validator.addEntryPoint(
        Code.overriding(Skeleton.checking("check", type)).addCode(check));
    List<TypeUse> delegates =
        declaration instanceof EnumModel model
            ? List.of(model.asTypeUse())
            : declaration.delegates();
    generation
        .reads
        .singleValueMethod(delegates.stream().map(generation::pipeline).toList())
        .ifPresent(generation.parser::addLast);
    generation.parser.addLast(
        DescriptorParts.writer(generation)
            .of(declaration instanceof RecordModel record ? record.asDescribed() : declaration));
    switch (declaration.info().adoption()) {
      case NONE -> {}
      case PLAIN -> generation.parser.type.addSuperinterface(Adopted.class);
      case WITH_OWN_RULES -> generation.parser.type.addSuperinterface(Adopted.WithOwnRules.class);
    }
    List<TypeSpec> types = new ArrayList<>();
    types.add(generation.parser.build(generation.qualifiers));
    types.add(generation.validator.build(generation.qualifiers));
    if (declaration.names().encodable()) {
      types.add(new EncoderEmitter(generation).emit());
    }
    return types;
  }

  private record BodyEmitter(Generation generation) implements Declaration.Visitor<Bodies> {
    @Override
    public Bodies record(RecordModel record) {
      RecordRules rules = new RecordRules(generation, record);
      return new Bodies(
          new RecordParser(generation, record, rules).body(),
          new RecordValidator(generation, record, rules).body());
    }

    @Override
    public Bodies union(UnionModel union) {
      UnionEmitter emitter = new UnionEmitter(generation, union);
      return new Bodies(emitter.read(), emitter.check());
    }

    @Override
    public Bodies enumeration(EnumModel enumeration) {
      return single(enumeration.asTypeUse());
    }

    @Override
    public Bodies transformerInput(TransformerInputModel input) {
      return single(input.input());
    }

    private Bodies single(TypeUse use) {
      Pipeline pipeline = generation.pipeline(use);
      return new Bodies(generation.reads.body(pipeline), generation.validations.body(pipeline));
    }
  }

  /**
   * Returns stub classes for a declaration with errors, so that their callers cause no further
   * errors.
   */
  public static List<TypeSpec> placeholders(Declaration declaration) {
    GeneratedNames names = declaration.names();
    List<TypeSpec.Builder> types = new ArrayList<>();
    types.add(
        placeholder(declaration, names.parser(), Parser.class, BaseParser.class)
            .addField(Keys.class, "KEYS", Modifier.PUBLIC, Modifier.STATIC));
    types.add(placeholder(declaration, names.validator(), Validator.class, BaseValidator.class));
    if (names.encodable()) {
      types.add(
          placeholder(declaration, names.encoder(), Encoder.class, BaseEncoder.class)
              .addMethod(
                  EncoderMethods.writing("writeMembers", declaration.type())
                      .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                      .build()));
    }
    return types.stream().map(TypeSpec.Builder::build).toList();
  }

  private static TypeSpec.Builder placeholder(
      Declaration declaration, ClassName name, Class<?> api, Class<?> base) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addAnnotation(Generated.class)
            .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
            .addTypeVariables(declaration.variables())
            .superclass(Code.generic(base, declaration.type()))
            .addField(Code.serialVersion());
    if (declaration.variables().isEmpty()) {
      return type.addField(name, "INSTANCE", Modifier.PUBLIC, Modifier.STATIC);
    }
    MethodSpec.Builder factory =
        MethodSpec.methodBuilder("of")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(declaration.variables())
            .returns(
                ParameterizedTypeName.get(name, declaration.variables().toArray(TypeName[]::new)))
            .addStatement("return null");
    declaration
        .variables()
        .forEach(v -> factory.addParameter(Code.generic(api, v), "of" + v.name()));
    return type.addMethod(factory.build());
  }
}
