package dev.assay.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the values in force with their origins, and masks the secrets. */
final class Listing {
  private static final String MASK = "***";

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private record Line(String key, String text, String origin) {}

  private final List<Line> lines = new ArrayList<>();
  private final Set<String> secretVariables;

  private Listing(Set<String> secretVariables) {
    this.secretVariables = secretVariables;
  }

  /**
   * A value is masked too if one of these variables went into it, as a password does into a URL.
   */
  static String of(Value root, InputShape shape, Set<String> secretVariables) {
    Listing listing = new Listing(secretVariables);
    listing.add("", root, shape);
    return listing.lines.stream()
        .map(line -> printable(line.key + " = " + line.text + " [" + line.origin + "]") + "\n")
        .collect(Collectors.joining());
  }

  private void add(String key, Value value, InputShape shape) {
    if (shape.equals(InputShape.UNKNOWN)) {
      // It may be a secret under a misspelt key.
      return;
    }
    if (value instanceof Value.Section section) {
      addMembers(key, section, shape.narrowedBy(section));
    } else if (value instanceof Value.Items list) {
      for (int i = 0; i < list.items().size(); i++) {
        add(key + "[" + i + "]", list.items().get(i), shape.item(i));
      }
      if (list.items().isEmpty()) {
        lines.add(new Line(key, shape.isSecret() ? MASK : "[]", list.origin()));
      }
    } else if (value instanceof Value.Text text) {
      boolean secret =
          text.secret()
              || shape.holdsSecret()
              || !Collections.disjoint(text.variables(), secretVariables);
      lines.add(new Line(key, secret ? MASK : text.text(), text.origin()));
    } else if (value instanceof Value.Typed typed) {
      lines.add(
          new Line(
              key, shape.holdsSecret() ? MASK : String.valueOf(typed.value()), typed.origin()));
    } else {
      lines.add(new Line(key, "(invalid)", value.origin()));
    }
  }

  private void addMembers(String path, Value.Section section, InputShape shape) {
    String start = path.isEmpty() ? "" : path + ".";
    Map<String, Value> others = new LinkedHashMap<>(section.members());
    for (InputShape.Field field : shape.fields()) {
      Value value = others.remove(field.key());
      InputShape below = field.shape();
      if (value != null || (field.required() && below.isRecord())) {
        add(start + field.key(), value != null ? value : Value.Section.EMPTY, below);
      } else if (below.isRecord() && below.note("default") instanceof Map<?, ?> json) {
        add(start + field.key(), defaults(json), below);
      } else if (below.hasDefault()) {
        String text =
            below.holdsSecret() ? MASK : KnownSetting.textOf(below, below.note("default"));
        lines.add(new Line(start + field.key(), Objects.toString(text, "(not shown)"), "default"));
      }
    }
    // Even the keys of a secret map are secret.
    others.forEach(
        (key, value) -> add(start + (shape.isSecret() ? MASK : key), value, shape.under(key)));
  }

  private static Value defaults(@Nullable Object json) {
    if (!(json instanceof Map<?, ?> object)) {
      return new Value.Typed(json, "default");
    }
    Map<String, Value> members = new LinkedHashMap<>();
    object.forEach((key, member) -> members.put(String.valueOf(key), defaults(member)));
    return new Value.Section(members, true);
  }

  /** Keeps a value on its line, and away from the terminal's controls. */
  static String printable(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(
            c ->
                c.group().equals("\n")
                    ? "\\\\n"
                    : "\\\\u%04x".formatted((int) c.group().charAt(0)));
  }
}
