package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.assay.Parser;
import dev.assay.Validator;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.UnionModel;
import dev.assay.processor.schema.SchemaText;
import dev.assay.spi.BaseParser;
import dev.assay.spi.BaseValidator;
import dev.assay.spi.Generated;
import dev.assay.spi.Keys;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Makes the parser and the validator of a declaration that has no errors. */
public final class Emitter {
  private Emitter() {}

  public static List<TypeSpec> emit(Declaration declaration, Scope scope) {
    Stems stems = new Stems(declaration);
    GeneratedClass parser = Skeletons.parser(declaration, scope);
    GeneratedClass validator = Skeletons.validator(declaration);
    SlotChecks checks = new SlotChecks(declaration, validator, stems);
    SlotValidators validators = new SlotValidators(declaration, validator, stems, checks);
    SlotParsers parsers = new SlotParsers(declaration, parser, stems, checks, validators, scope);
    ShapeEmitter shape;
    if (declaration instanceof RecordModel record) {
      shape = new RecordEmitter(record, parser, validator, parsers, validators, checks);
    } else if (declaration instanceof UnionModel union) {
      shape = new UnionEmitter(union, parser, parsers, validators, checks);
    } else {
      shape = new SlotEmitter(stems.root(), parsers, validators);
    }
    Skeletons.addRead(declaration, parser, shape.read());
    Skeletons.addCheck(declaration, validator, shape.check());
    parser.addLast(parsers.schemaMethod(SchemaText.of(declaration, scope), declaration));
    return List.of(parser.build(), validator.build());
  }

  /** Returns hollow classes for a declaration with errors, so that their callers cause no more. */
  public static List<TypeSpec> placeholders(Declaration declaration) {
    return List.of(
        placeholder(declaration, declaration.names().parser(), Parser.class, BaseParser.class)
            .addField(Keys.class, "KEYS", Modifier.PUBLIC, Modifier.STATIC)
            .build(),
        placeholder(
                declaration, declaration.names().validator(), Validator.class, BaseValidator.class)
            .build());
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
            .returns(Code.generic(base, declaration.type()))
            .addStatement("return null");
    declaration
        .variables()
        .forEach(v -> factory.addParameter(Code.generic(api, v), "of" + v.name()));
    return type.addMethod(factory.build());
  }
}
