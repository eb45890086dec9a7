package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.model.TypeUse;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The inner classes that hand a slot to other code as a parser or a validator, one for each. */
final class ArgumentClasses {
  private final GeneratedClass owner;
  private final Stems stems;
  private final Class<?> base;
  private final String suffix;
  private final IdentityHashMap<TypeUse, String> names = new IdentityHashMap<>();

  ArgumentClasses(GeneratedClass owner, Stems stems, Class<?> base, String suffix) {
    this.owner = owner;
    this.stems = stems;
    this.base = base;
    this.suffix = suffix;
  }

  /** Returns an expression that creates the slot's class, which it adds if there is none yet. */
  CodeBlock instance(TypeUse typeUse, Function<TypeUse, List<MethodSpec>> methods) {
    // Not computeIfAbsent: the methods may need the classes of the slots below.
    String name = names.get(typeUse);
    if (name == null) {
      name = owner.newName(stems.of(typeUse) + suffix);
      names.put(typeUse, name);
      owner.type.addType(
          TypeSpec.classBuilder(name)
              .addModifiers(SlotParsers.modifiers(typeUse).toArray(Modifier[]::new))
              .addModifiers(Modifier.FINAL)
              .superclass(Code.generic(base, typeUse.type()))
              .addField(Code.serialVersion())
              .addMethods(methods.apply(typeUse))
              .build());
    }
    return CodeBlock.of("new $L()", name);
  }
}
