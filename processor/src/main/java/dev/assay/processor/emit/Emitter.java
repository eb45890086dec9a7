package dev.assay.processor.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.UnionModel;
import dev.assay.processor.schema.SchemaText;
import dev.assay.spi.Generated;
import java.util.List;
import java.util.stream.Stream;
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

  /** Returns empty classes for a declaration with errors, so that their imports cause no more. */
  public static List<TypeSpec> placeholders(Declaration declaration) {
    return Stream.of(declaration.names().parser(), declaration.names().validator())
        .map(
            name ->
                TypeSpec.classBuilder(name)
                    .addAnnotation(Generated.class)
                    .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                    .addField(
                        FieldSpec.builder(name, "INSTANCE", Modifier.PUBLIC, Modifier.STATIC)
                            .build())
                    .addMethod(
                        MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
                    .build())
        .toList();
  }
}
