package dev.assay.builds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.CompilationProgress;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The two compilers, run in this JVM. They find processors on the processor path alone. */
enum Tool {
  JAVAC {
    @Override
    Outcome compile(List<String> options, List<Path> processors, List<Path> files)
        throws IOException {
      JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
      StringWriter output = new StringWriter();
      try (StandardJavaFileManager standard = javac.getStandardFileManager(null, null, UTF_8)) {
        JavaFileManager isolating =
            new ForwardingJavaFileManager<>(standard) {
              @Override
              public ClassLoader getClassLoader(Location location) {
                // javac closes the loader that it is given, so it gets a child.
                return new ClassLoader(isolated(processors)) {};
              }
            };
        standard.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, processors);
        var units = standard.getJavaFileObjectsFromPaths(files);
        boolean ok = javac.getTask(output, isolating, null, options, null, units).call();
        return new Outcome(ok, output.toString());
      }
    }
  },

  ECJ {
    @Override
    Outcome compile(List<String> options, List<Path> processors, List<Path> files) {
      List<String> arguments = new ArrayList<>(List.of("-17", "-Xemacs"));
      arguments.addAll(options);
      arguments.addAll(List.of("-processorpath", Libraries.join(processors)));
      files.forEach(file -> arguments.add(file.toString()));
      ClassLoader loader = isolated(Libraries.of(BatchCompiler.class));
      StringWriter output = new StringWriter();
      PrintWriter printer = new PrintWriter(output, true);
      try {
        Class<?> progress = loader.loadClass(CompilationProgress.class.getName());
        Object ok =
            loader
                .loadClass(BatchCompiler.class.getName())
                .getMethod(
                    "compile", String[].class, PrintWriter.class, PrintWriter.class, progress)
                .invoke(null, arguments.toArray(String[]::new), printer, printer, null);
        return new Outcome((Boolean) ok, output.toString());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Eclipse's compiler could not be called", e);
      }
    }
  };

  /** Kept, so that later compilations run on code that is already compiled. */
  private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  abstract Outcome compile(List<String> options, List<Path> processors, List<Path> files)
      throws IOException;

  private static ClassLoader isolated(List<Path> path) {
    return LOADERS.computeIfAbsent(
        path, key -> Libraries.loader(key, ClassLoader.getPlatformClassLoader()));
  }
}
