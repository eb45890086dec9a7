package dev.assay.settings;

import dev.assay.Issue;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one or several layers give for a setting, or for a group of them. */
sealed interface Value {
  /** Returns where the value came from, as issues and the listing name it. */
  String origin();

  /**
   * Text that is coerced to the setting's type.
   *
   * @param variables the variables that went into it, through which a secret can reach other values
   */
  record Text(String text, String origin, boolean secret, Set<String> variables) implements Value {
    Text with(String part) {
      return new Text(part, origin, secret, variables);
    }
  }

  /** A string, number, boolean or null from a file with types, which is read strictly. */
  record Typed(@Nullable Object value, String origin) implements Value {}

  /** A value that could not be read. Like any other, it is reported only if it wins. */
  record Invalid(Issue issue, String origin) implements Value {}

  /** A list or a tuple. */
  record Items(List<Value> items, String origin) implements Value {}

  /**
   * A record or a map.
   *
   * @param exactKeys false for variables, whose names cannot show the case of a map's key
   * @param octalKeys the keys that YAML wrote as digits that may be octal
   */
  record Section(Map<String, Value> members, boolean exactKeys, Set<String> octalKeys)
      implements Value {
    static final Section EMPTY = new Section(Map.of(), true);
    private static final int NAMED_ORIGINS = 3;

    Section(Map<String, Value> members, boolean exactKeys) {
      this(members, exactKeys, Set.of());
    }

    @Override
    public String origin() {
      return members.values().stream()
          .map(Value::origin)
          .filter(origin -> !origin.isEmpty())
          .distinct()
          .limit(NAMED_ORIGINS)
          .collect(Collectors.joining("; "));
    }

    /** Returns the single value under a key as text, or null. */
    @Nullable String textAt(@Nullable String key) {
      Value value = key == null ? null : members.get(key);
      if (value instanceof Typed typed) {
        return String.valueOf(typed.value());
      }
      return value instanceof Text text ? text.text().strip() : null;
    }
  }

  static Invalid duplicate(Value first, Value second) {
    Issue issue = Issue.of(Issue.DUPLICATE, "is given twice, first by {first}");
    return new Invalid(issue.withParam("first", first.origin()), second.origin());
  }
}
