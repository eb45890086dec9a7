package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The names that the code for a declaration may use, and that its own names must not hide.
 *
 * @param classes the user's classes, and those generated for them
 * @param simpleNames the simple names of those classes, and the first part of each package
 */
record UsedNames(List<ClassName> classes, Set<String> simpleNames) {
  static UsedNames of(Declaration declaration) {
    List<ClassName> classes = classesOf(declaration);
    Set<String> simpleNames = new HashSet<>(Set.of("java", "dev"));
    for (ClassName name : classes) {
      simpleNames.addAll(name.simpleNames());
      simpleNames.add(rootOf(name));
    }
    simpleNames.remove("");
    return new UsedNames(classes, simpleNames);
  }

  private static List<ClassName> classesOf(Declaration declaration) {
    List<TypeName> types = new ArrayList<>(UserCalls.namedClasses(declaration).toList());
    types.add(declaration.type());
    addGenerated(declaration.names(), types);
    for (TypeUse use : declaration.typeUses().stream().flatMap(TypeUse::descendants).toList()) {
      types.add(use.type());
      if (use.typeModel() instanceof TypeModel.ParseableType nested) {
        addGenerated(nested.names(), types);
      }
    }
    return types.stream()
        .flatMap(Code::parts)
        .filter(ClassName.class::isInstance)
        .map(ClassName.class::cast)
        .toList();
  }

  private static void addGenerated(GeneratedNames names, List<TypeName> types) {
    for (Skeleton.Role role : Skeleton.Role.values()) {
      types.add(role.name(names));
    }
  }

  /** Returns the first part of a class's package. */
  static String rootOf(ClassName name) {
    int dot = name.packageName().indexOf('.');
    return dot < 0 ? name.packageName() : name.packageName().substring(0, dot);
  }
}
