package dev.assay.spi;

import dev.assay.Parser;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Tells an integration what {@code @Context} a parser needs, so that it can fail at start-up. */
public final class ContextTypes {
  private final Set<Class<?>> declarations = new HashSet<>();
  private final Set<Class<?>> found = new LinkedHashSet<>();

  private ContextTypes() {}

  /** Returns the classes that the rules of all that a parser reads take as context. */
  public static Set<Class<?>> of(Parser<?> parser) {
    ContextTypes search = new ContextTypes();
    search.visit(BaseParser.from(parser).reference());
    return search.found;
  }

  private void visit(Descriptor value) {
    value.arguments().forEach(this::visit);
    // The envelope of a union's member has the union's declared type too, but does not define it.
    boolean defines = value.declaredType() != null && value.type() != Map.Entry.class;
    if (defines && !declarations.add(value.declaredType())) {
      return;
    }
    found.addAll(value.context());
    Stream<Descriptor> parts =
        switch (value.kind()) {
          case SCALAR, ENUM -> Stream.ofNullable(value.jsonContent());
          case LIST -> Stream.of(value.item());
          case MAP -> Stream.of(value.key(), value.item());
          case OBJECT, TUPLE, UNION -> value.members().stream().map(Member::value);
          case REFERENCE -> Stream.of(value.target());
        };
    parts.forEach(this::visit);
  }
}
