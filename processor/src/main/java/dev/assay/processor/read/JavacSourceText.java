package dev.assay.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads javac's trees. No other class names them, because Eclipse runs without them. */
final class JavacSourceText implements SourceText {
  private final Trees trees;

  JavacSourceText(ProcessingEnvironment environment) {
    trees = Trees.instance(environment);
  }

  /**
   * javac drops an unresolved annotation from its element, so a constraint set that another
   * processor generates would be lost.
   */
  @Override
  public Map<String, String> unresolvedAnnotations(TypeElement type) {
    Map<String, String> found = new LinkedHashMap<>();
    TreePath path = trees.getPath(type);
    if (path == null) {
      return found;
    }
    new TreePathScanner<@Nullable Void, String>() {
      @Override
      public @Nullable Void visitClass(ClassTree tree, String field) {
        return tree.equals(path.getLeaf()) ? super.visitClass(tree, field) : null;
      }

      @Override
      public @Nullable Void visitMethod(MethodTree tree, String field) {
        return null;
      }

      @Override
      public @Nullable Void visitVariable(VariableTree tree, String field) {
        scan(tree.getModifiers(), tree.getName().toString());
        return scan(tree.getType(), tree.getName().toString());
      }

      @Override
      public @Nullable Void visitAnnotation(AnnotationTree tree, String field) {
        TypeMirror named =
            trees.getTypeMirror(new TreePath(getCurrentPath(), tree.getAnnotationType()));
        if (named != null && named.getKind() == TypeKind.ERROR) {
          found.putIfAbsent(field, tree.getAnnotationType().toString());
        }
        return null;
      }
    }.scan(path, "");
    return found;
  }

  @Override
  public boolean mayReplace(TypeElement record, String component) {
    return constructorHas(
        record,
        new Search() {
          @Override
          public Boolean visitAssignment(AssignmentTree tree, @Nullable Void unused) {
            String target = tree.getVariable().toString();
            boolean kept = tree.getExpression().toString().equals(component);
            return reduce(
                !kept && (target.equals(component) || target.equals("this." + component)),
                super.visitAssignment(tree, null));
          }

          @Override
          public Boolean visitCompoundAssignment(
              CompoundAssignmentTree tree, @Nullable Void unused) {
            return tree.getVariable().toString().equals(component);
          }

          @Override
          public Boolean visitUnary(UnaryTree tree, @Nullable Void unused) {
            return tree.getKind().name().endsWith("CREMENT")
                && tree.getExpression().toString().equals(component);
          }
        });
  }

  @Override
  public boolean mayUse(TypeElement record, String component) {
    return constructorHas(
        record,
        new Search() {
          @Override
          public Boolean visitAssignment(AssignmentTree tree, @Nullable Void unused) {
            if (!tree.getVariable().toString().matches("this\\.\\w+")) {
              return super.visitAssignment(tree, null);
            }
            return !tree.toString().equals("this." + component + " = " + component)
                && Boolean.TRUE.equals(scan(tree.getExpression(), null));
          }

          @Override
          public Boolean visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            // Through this, or one of its methods, the constructor can read any field.
            return tree.getName().contentEquals(component)
                || tree.getName().contentEquals("this")
                || isOtherInstanceMethod(record, tree.getName());
          }
        });
  }

  private static boolean isOtherInstanceMethod(TypeElement record, Name name) {
    return Mirrors.withInterfaces(record).stream()
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
            .anyMatch(method -> method.getSimpleName().equals(name))
        && record.getRecordComponents().stream()
            .noneMatch(each -> each.getSimpleName().equals(name));
  }

  /** Finds out whether any node of a tree is wanted. */
  private static class Search extends TreeScanner<Boolean, @Nullable Void> {
    @Override
    public Boolean reduce(@Nullable Boolean first, @Nullable Boolean second) {
      return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
    }
  }

  private boolean constructorHas(TypeElement record, Search search) {
    return ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
        .filter(constructor -> ComponentAnnotations.isCanonical(record, constructor))
        .map(trees::getTree)
        .anyMatch(tree -> tree != null && Boolean.TRUE.equals(search.scan(tree.getBody(), null)));
  }

  @Override
  public boolean hasSource(TypeElement type) {
    return trees.getPath(type) != null;
  }

  @Override
  public List<TypeElement> inWrittenOrder(TypeElement sealed, List<TypeElement> members) {
    ClassTree tree = trees.getTree(sealed);
    return tree == null || !tree.getPermitsClause().isEmpty()
        ? members
        : members.stream().sorted(Comparator.comparingLong(this::position)).toList();
  }

  private long position(TypeElement type) {
    TreePath path = trees.getPath(type);
    return path == null
        ? 0
        : trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }
}
