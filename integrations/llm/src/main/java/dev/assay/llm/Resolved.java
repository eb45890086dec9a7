package dev.assay.llm;

import dev.assay.llm.Dialect.Feature;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A descriptor with its references followed.
 *
 * @param chain the references, and last the {@link #target()}. What each of them says holds
 */
record Resolved(List<Descriptor> chain) {
  /** More than any real type has, so the type's arguments must be growing without end. */
  private static final int MAX_NESTING = 24;

  static Resolved of(Descriptor descriptor) {
    List<Descriptor> chain = new ArrayList<>(List.of(descriptor));
    for (Descriptor last = descriptor; last.kind() == Descriptor.Kind.REFERENCE; chain.add(last)) {
      last = last.target();
    }
    return new Resolved(chain);
  }

  Descriptor target() {
    return chain.get(chain.size() - 1);
  }

  /** Returns what is said where the type is used, without the type's own part. */
  Resolved references() {
    return new Resolved(chain.subList(0, chain.size() - 1));
  }

  boolean isNullable() {
    return chain.stream().anyMatch(Descriptor::isNullable);
  }

  Demands demands(Dialect dialect, Descriptor value) {
    Demands demands =
        new Demands(
            dialect,
            value,
            value.kind() == Descriptor.Kind.MAP && dialect.has(Feature.OPEN_OBJECTS));
    chain.forEach(each -> each.accept(demands));
    return demands;
  }

  /** Returns the documentation, then some sentences, then the examples and the default. */
  String description(String sentences) {
    String text = "";
    String after = "";
    for (Descriptor each : chain) {
      Map<String, Object> notes = each.notes();
      text = Sentences.join(text, notes.getOrDefault("description", "").toString());
      if (notes.get("examples") instanceof List<?> examples && !examples.isEmpty()) {
        after = Sentences.join(after, "For example: " + Sentences.list(examples) + ".");
      }
      if (notes.containsKey("default")) {
        after = Sentences.join(after, "The default is " + Json.print(notes.get("default")) + ".");
      }
    }
    return Sentences.join(Sentences.join(text, sentences), after);
  }

  /** Returns what is equal for two uses of one type, or null if its arguments never end. */
  @Nullable Object identity(int depth) {
    Descriptor target = target();
    Class<?> declared = target.declaredType();
    if (depth > MAX_NESTING) {
      return null;
    }
    if (declared == null) {
      return target;
    }
    List<Object> parts =
        new ArrayList<>(
            List.of(declared, target.kind(), target.members().stream().map(Member::keys).toList()));
    for (Descriptor argument : target.arguments()) {
      Resolved resolved = of(argument);
      Object identity = resolved.identity(depth + 1);
      if (identity == null) {
        return null;
      }
      parts.add(List.of(identity, resolved.isNullable()));
    }
    return parts;
  }
}
