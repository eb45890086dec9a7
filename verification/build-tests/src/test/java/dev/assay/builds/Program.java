package dev.assay.builds;

import dev.assay.Input;
import dev.assay.Issues;
import dev.assay.Parser;
import dev.assay.Result;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The classes that a build gave, loaded beside this JVM's copy of the runtime. */
final class Program {
  private final ClassLoader loader;

  Program(List<Path> classPath) {
    loader = Libraries.loader(classPath, Program.class.getClassLoader());
  }

  /**
   * Parses JSON, written with single quotes, through the {@code Parsers} of the type's package.
   * Returns the value's text, or each issue as {@code path:code}.
   */
  String parse(String type, String json) {
    String facade = type.substring(0, type.lastIndexOf('.') + 1) + "Parsers";
    return parse((Parser<?>) call(facade, "of", load(type)), json);
  }

  static String parse(Parser<?> parser, String json) {
    return describe(parser.parse(Input.json(json.replace('\'', '"'))));
  }

  static String describe(Object result) {
    return ((Result<?>) result).fold(String::valueOf, Program::codes);
  }

  private static String codes(Issues issues) {
    return issues.stream().map(i -> i.path() + ":" + i.code()).collect(Collectors.joining(" "));
  }

  Class<?> load(String type) {
    try {
      return loader.loadClass(type);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(type + " was not compiled", e);
    }
  }

  /** Calls a public static method. */
  Object call(String type, String method, Class<?>... arguments) {
    Class<?>[] parameters = new Class<?>[arguments.length];
    Arrays.fill(parameters, Class.class);
    try {
      return load(type).getMethod(method, parameters).invoke(null, (Object[]) arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + "." + method + " failed", e);
    }
  }
}
