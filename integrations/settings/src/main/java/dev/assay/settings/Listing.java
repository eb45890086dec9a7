package dev.assay.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Lists the values in force with their origins, and masks the secrets. */
final class Listing {
  private static final String MASK = "***";

  /** A shorter secret would match all over the listing, and be guessed from where it does. */
  private static final int SHORTEST_SEARCHED_SECRET = 4;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private record Line(String key, String text, String origin) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<String> secrets = new ArrayList<>();

  private Listing() {}

  static String of(Value root, Shape shape) {
    Listing listing = new Listing();
    listing.add("", root, shape);
    listing.secrets.sort(Comparator.comparingInt(String::length).reversed());
    StringBuilder text = new StringBuilder();
    for (Line line : listing.lines) {
      // A secret can reach another value through a variable, as a password does a URL.
      String shown =
          listing.secrets.stream().reduce(line.text, (all, secret) -> all.replace(secret, MASK));
      text.append(printable(line.key + " = " + shown + " [" + line.origin + "]")).append('\n');
    }
    return text.toString();
  }

  private void add(String key, Value value, Shape shape) {
    if (shape.equals(Shape.UNKNOWN)) {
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
      addSingle(key, text.text(), text.origin(), text.secret() || isHidden(shape));
    } else if (value instanceof Value.Typed typed) {
      addSingle(key, String.valueOf(typed.value()), typed.origin(), isHidden(shape));
    } else {
      lines.add(new Line(key, "(invalid)", value.origin()));
    }
  }

  /** One text in the place of a whole record may hold that record's secrets. */
  private static boolean isHidden(Shape shape) {
    return shape.isSecret()
        || Setting.all(shape).stream().anyMatch(part -> part.shape().isSecret());
  }

  private void addSingle(String key, String text, String origin, boolean secret) {
    if (secret && text.length() >= SHORTEST_SEARCHED_SECRET) {
      secrets.add(text);
    }
    lines.add(new Line(key, secret ? MASK : text, origin));
  }

  private void addMembers(String path, Value.Section section, Shape shape) {
    String start = path.isEmpty() ? "" : path + ".";
    Map<String, Value> others = new LinkedHashMap<>(section.members());
    for (Shape.Field field : shape.fields()) {
      Value value = others.remove(field.key());
      Shape below = field.shape();
      if (value != null || (field.required() && below.isRecord())) {
        add(start + field.key(), value != null ? value : Value.Section.EMPTY, below);
      } else if (below.hasDefault()) {
        String text = below.isSecret() ? MASK : Setting.textOf(below, below.note("default"));
        lines.add(new Line(start + field.key(), Objects.toString(text, "(computed)"), "default"));
      }
    }
    // Even the keys of a secret map are secret.
    others.forEach(
        (key, value) -> add(start + (shape.isSecret() ? MASK : key), value, shape.under(key)));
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
