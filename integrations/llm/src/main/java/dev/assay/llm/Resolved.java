package dev.assay.llm;

import dev.assay.llm.Dialect.Feature;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A descriptor with its references followed.
 *
 * @param chain the references, and last the {@link #target()}. The constraints and notes of all
 *     apply
 */
record Resolved(List<Descriptor> chain) {
  /** More than any real type has, so the type's arguments must be growing without end. */
  private static final int MAX_NESTING = 24;

  /** Any other note is from {@code @Meta}, and is shown as it is. */
  private static final Set<String> WORDED_NOTES =
      Set.of("description", "examples", "default", "writeOnly");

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

  boolean isTransformed() {
    return chain.stream().anyMatch(Descriptor::isTransformed);
  }

  boolean isNullable() {
    return chain.stream().anyMatch(Descriptor::isNullable);
  }

  Constraints constraints(Dialect dialect, Descriptor value) {
    Constraints constraints =
        new Constraints(
            dialect,
            value,
            value.kind() == Descriptor.Kind.MAP && dialect.has(Feature.OPEN_OBJECTS));
    chain.forEach(each -> each.accept(constraints));
    return constraints;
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
      for (Map.Entry<String, Object> note : notes.entrySet()) {
        if (!WORDED_NOTES.contains(note.getKey())) {
          after = Sentences.join(after, note.getKey() + ": " + Json.print(note.getValue()) + ".");
        }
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
