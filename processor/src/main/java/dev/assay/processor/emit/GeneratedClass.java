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
import javax.lang.model.element.Modifier;

/** A class in the making, which keeps its members' names apart. */
final class GeneratedClass {
  final TypeSpec.Builder type;

  private final Set<String> taken = new HashSet<>(Set.of("INSTANCE", "KEYS", "PROTOTYPE"));
  private final Map<String, String> constants = new HashMap<>();
  private final List<MethodSpec> main = new ArrayList<>();
  private final List<MethodSpec> helpers = new ArrayList<>();
  private final List<MethodSpec> last = new ArrayList<>();

  /** {@code typeNames} are the simple names that no constant may hide. */
  GeneratedClass(TypeSpec.Builder type, Set<String> typeNames) {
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

  /** Returns the name of a constant with this value, which it adds if there is none yet. */
  String constant(TypeName kind, String wanted, CodeBlock value) {
    // Without a line break, JavaPoet's toString drops what follows the last place to wrap at.
    return constants.computeIfAbsent(
        CodeBlock.of("$L\n", value).toString(),
        unused -> {
          String name = newName(wanted);
          type.addField(
              FieldSpec.builder(kind, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                  .initializer(value)
                  .build());
          return name;
        });
  }

  void addMain(MethodSpec method) {
    main.add(method);
  }

  void add(MethodSpec method) {
    helpers.add(method);
  }

  void addLast(MethodSpec method) {
    last.add(method);
  }

  TypeSpec build() {
    return type.addMethods(main).addMethods(helpers).addMethods(last).build();
  }
}
