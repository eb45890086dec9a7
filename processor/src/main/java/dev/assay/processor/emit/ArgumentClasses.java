package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * The inner classes that hand a value's pipeline to other code, as a parser, validator or encoder.
 */
final class ArgumentClasses {
  private final Generation generation;
  private final Skeleton.Role role;
  private final IdentityHashMap<TypeUse, String> names = new IdentityHashMap<>();

  ArgumentClasses(Generation generation, Skeleton.Role role) {
    this.generation = generation;
    this.role = role;
  }

  /** Returns whether the type's own parser and validator do all that the pipeline asks for. */
  static boolean addsNothing(Pipeline pipeline) {
    return pipeline.steps().isEmpty()
        && pipeline.use().traits().equals(Traits.NONE)
        && (pipeline.model() instanceof TypeModel.ParseableType
            || pipeline.model() instanceof TypeModel.VariableType);
  }

  /**
   * Returns an expression that creates the pipeline's class, which it adds if there is none yet.
   */
  CodeBlock instance(Pipeline pipeline, Function<Pipeline, List<MethodSpec>> methods) {
    // Not computeIfAbsent, because the methods may need the classes of the pipeline's parts.
    String name = names.get(pipeline.use());
    if (name == null) {
      ClassBuilder owner = generation.classOf(role);
      String suffix =
          switch (role) {
            case PARSER -> "Reader";
            case VALIDATOR -> "Check";
            case ENCODER -> "Writer";
          };
      name = owner.newName(generation.names.of(pipeline.use()) + suffix);
      names.put(pipeline.use(), name);
      owner.type.addType(
          TypeSpec.classBuilder(name)
              .addModifiers(Code.privateFor(pipeline.use()))
              .addModifiers(Modifier.FINAL)
              .superclass(Code.generic(role.base, pipeline.type()))
              .addField(Code.serialVersion())
              .addMethods(methods.apply(pipeline))
              .build());
    }
    return CodeBlock.of("new $L()", name);
  }
}
