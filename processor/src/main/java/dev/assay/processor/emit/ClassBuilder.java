package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** A class that is being generated. It keeps its members' names apart, and its methods in order. */
final class ClassBuilder {
  final TypeSpec.Builder type;

  private final Set<String> taken = new HashSet<>(Qualifiers.FIELDS);
  private final Map<Object, String> constants = new HashMap<>();
  private final List<MethodSpec> entryPoints = new ArrayList<>();
  private final List<MethodSpec> helpers = new ArrayList<>();
  private final List<MethodSpec> last = new ArrayList<>();

  /** {@code typeNames} are the simple names that no constant may hide. */
  ClassBuilder(TypeSpec.Builder type, Set<String> typeNames) {
    this.type = type;
    taken.addAll(typeNames);
  }

  String newName(String wanted) {
    String name = wanted;
    for (int n = 2; !taken.add(name); n++) {
      name = wanted + "_" + n;
    }
    return name;
  }

  /** Returns the name of the constant for a key, which it adds if there is none yet. */
  String constant(
      Object key, TypeName kind, String wanted, Supplier<CodeBlock> value, Modifier... access) {
    // Not computeIfAbsent, because the value may need other constants.
    String name = constants.get(key);
    if (name == null) {
      CodeBlock initializer = value.get();
      name = newName(wanted);
      constants.put(key, name);
      type.addField(
          FieldSpec.builder(kind, name, access)
              .addModifiers(Modifier.STATIC, Modifier.FINAL)
              .initializer(initializer)
              .build());
    }
    return name;
  }

  void addEntryPoint(MethodSpec.Builder method) {
    entryPoints.add(method.build());
  }

  /** Adds a method that the entry points call, and returns its name. */
  String addHelper(MethodSpec.Builder method) {
    MethodSpec built = method.build();
    helpers.add(built);
    return built.name();
  }

  void addLast(MethodSpec.Builder method) {
    last.add(method.build());
  }

  TypeSpec build(Qualifiers qualifiers) {
    qualifiers.suppressWarnings(type);
    return type.addMethods(entryPoints).addMethods(helpers).addMethods(last).build();
  }
}
