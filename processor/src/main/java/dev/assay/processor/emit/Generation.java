package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeUse;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes that are being generated for one declaration, and the writers of their parts. */
final class Generation {
  final Declaration declaration;
  final Scope scope;
  final UsedNames usedNames;
  final ClassBuilder parser;
  final ClassBuilder validator;
  final ValueNames names;
  final Qualifiers qualifiers;
  final Constants constants = new Constants(this);
  final ParserMethods reads = new ParserMethods(this);
  final ValidatorMethods validations = new ValidatorMethods(this);
  final EncoderMethods writes = new EncoderMethods(this);

  private @Nullable ClassBuilder encoder;

  private final IdentityHashMap<TypeUse, Pipeline> pipelines = new IdentityHashMap<>();

  Generation(Declaration declaration, Scope scope) {
    this.declaration = declaration;
    this.scope = scope;
    usedNames = UsedNames.of(declaration);
    parser = new Skeleton(declaration, Skeleton.Role.PARSER).begin(scope, usedNames);
    validator = new Skeleton(declaration, Skeleton.Role.VALIDATOR).begin(scope, usedNames);
    qualifiers = new Qualifiers(declaration, usedNames, Set.of());
    names = new ValueNames(declaration);
  }

  /** Begins the encoder when it is first asked for, since most types have none. */
  ClassBuilder encoder() {
    if (encoder == null) {
      encoder = new Skeleton(declaration, Skeleton.Role.ENCODER).begin(scope, usedNames);
    }
    return encoder;
  }

  ClassBuilder classOf(Skeleton.Role role) {
    return switch (role) {
      case PARSER -> parser;
      case VALIDATOR -> validator;
      case ENCODER -> encoder();
    };
  }

  /** Returns the pipeline of a type use that stands directly in the declaration. */
  Pipeline pipeline(TypeUse use) {
    return pipelines.computeIfAbsent(use, Pipeline::of);
  }

  /** Returns the expression by which one of the classes names a static member of the validator. */
  CodeBlock validatorMember(String name, Skeleton.Role from) {
    return from == Skeleton.Role.VALIDATOR
        ? CodeBlock.of("$L", name)
        : CodeBlock.of("$T.$L", declaration.names().validator(), name);
  }
}
