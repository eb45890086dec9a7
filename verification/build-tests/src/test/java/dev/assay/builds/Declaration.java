package dev.assay.builds;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A type or a member that other packages can use, as its source declares it.
 *
 * @param javadoc its comment, or empty
 */
record Declaration(String name, Tree tree, ModifiersTree modifiers, String javadoc) {
  /** Parses the files without compiling them, so none of their dependencies is needed. */
  static List<Declaration> in(List<Path> files) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<Declaration> found = new ArrayList<>();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var sources = manager.getJavaFileObjectsFromPaths(files);
      JavacTask task = (JavacTask) javac.getTask(null, manager, null, null, null, sources);
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          collect("", new TreePath(new TreePath(unit), type), Trees.instance(task), found);
        }
      }
    }
    return found;
  }

  private static void collect(String owner, TreePath path, Trees trees, List<Declaration> found) {
    String javadoc = Objects.requireNonNullElse(trees.getDocComment(path), "");
    Tree tree = path.getLeaf();
    Declaration declaration = null;
    if (tree instanceof ClassTree type) {
      declaration =
          new Declaration(owner + type.getSimpleName(), tree, type.getModifiers(), javadoc);
    } else if (tree instanceof MethodTree method) {
      declaration = new Declaration(owner + method.getName(), tree, method.getModifiers(), javadoc);
    } else if (tree instanceof VariableTree field) {
      declaration = new Declaration(owner + field.getName(), tree, field.getModifiers(), javadoc);
    }
    if (declaration == null || !declaration.isVisibleIn(path.getParentPath().getLeaf())) {
      return;
    }
    found.add(declaration);
    if (tree instanceof ClassTree type) {
      for (Tree member : type.getMembers()) {
        collect(declaration.name + ".", new TreePath(path, member), trees, found);
      }
    }
  }

  private boolean isVisibleIn(Tree owner) {
    Set<Modifier> flags = modifiers.getFlags();
    boolean implicit =
        owner.getKind() == Tree.Kind.INTERFACE || owner.getKind() == Tree.Kind.ANNOTATION_TYPE;
    // A sealed class that is not public itself gives its members to a subclass that is.
    boolean inherited = flags.containsAll(Set.of(Modifier.ABSTRACT, Modifier.SEALED));
    return flags.contains(Modifier.PUBLIC)
        || flags.contains(Modifier.PROTECTED)
        || inherited
        || (implicit && !flags.contains(Modifier.PRIVATE));
  }

  boolean overrides() {
    return modifiers.getAnnotations().stream()
        .anyMatch(annotation -> annotation.getAnnotationType().toString().equals("Override"));
  }
}
