package dev.assay.spi;

import dev.assay.Parser;
import dev.assay.parser.Registry;
import dev.assay.schema.SchemaLinker;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What an integration may ask about a class or a parser. */
public final class Introspection {
  private Introspection() {}

  /**
   * Returns whether the class has a generated parser, or should have one: it has
   * {@code @Parseable}, or is covered by that of an enclosing type or a union.
   *
   * <p>The answer is true even if the annotation processor did not run. Looking the parser up then
   * fails with advice, which is safer than letting another library build the value unchecked.
   */
  public static boolean isParseable(Class<?> type) {
    if (Registry.VALIDATORS.find(type) != null) {
      return true;
    }
    // If the processor has run on the enclosing type, it has left this record out on purpose.
    Class<?> outer = type.getDeclaringClass();
    return Registry.isDeclaredParseable(type)
        && (outer == null || Registry.VALIDATORS.find(outer) == null);
  }

  /** Returns whether the class is parseable and has a generated encoder. */
  public static boolean isEncodable(Class<?> type) {
    return Registry.ENCODERS.find(type) != null;
  }

  /** Returns the schema that {@code jsonSchema()} prints, as new maps, lists and single values. */
  public static Map<String, Object> jsonSchema(Descriptor descriptor) {
    return SchemaLinker.link(descriptor);
  }

  /**
   * Returns the classes that the rules of all that a parser reads take as {@code @Context}, so that
   * a missing one can be reported at start-up.
   */
  public static Set<Class<?>> contextTypes(Parser<?> parser) {
    Set<Class<?>> found = new LinkedHashSet<>();
    addContextTypes(BaseParser.from(parser).reference(), new HashSet<>(), found);
    return found;
  }

  private static void addContextTypes(Descriptor value, Set<Class<?>> seen, Set<Class<?>> found) {
    for (Descriptor argument : value.arguments()) {
      addContextTypes(argument, seen, found);
    }
    // The envelope of a union's member has the union's declared type too, but does not define it.
    boolean defines = value.declaredType() != null && value.type() != Map.Entry.class;
    if (!defines || seen.add(value.declaredType())) {
      found.addAll(value.context());
      for (Descriptor part : value.parts()) {
        addContextTypes(part, seen, found);
      }
    }
  }
}
