package dev.assay.settings;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value that a user can give, as the help text and the example file show it. */
record KnownSetting(List<String> path, InputShape shape, boolean required) {
  /** Stands in a path for any key of a map. */
  static final String ANY_KEY = "<key>";

  /** A generic record that holds itself has a new descriptor at each level. */
  private static final int MAX_DEPTH = 12;

  static List<KnownSetting> all(InputShape root) {
    List<KnownSetting> settings = new ArrayList<>();
    new KnownSetting(List.of(), root, true).collect(settings, List.of());
    return settings;
  }

  private void collect(List<KnownSetting> settings, List<Descriptor> enclosing) {
    if (shape.isText() || (shape.isList() && shape.item(0).isText())) {
      settings.add(this);
      if (!shape.hasKeys()) {
        return;
      }
    }
    List<Descriptor> inside = new ArrayList<>(shape.descriptors(Descriptor.Kind.OBJECT));
    inside.addAll(shape.descriptors(Descriptor.Kind.UNION));
    if (!Collections.disjoint(enclosing, inside) || path.size() >= MAX_DEPTH) {
      // A recursive record's settings are listed once.
      return;
    }
    inside.addAll(enclosing);
    for (InputShape.Field field : shape.fields()) {
      below(field.key(), field.shape(), field.required()).collect(settings, inside);
    }
    InputShape entry = shape.entry();
    if (entry != null) {
      below(ANY_KEY, entry, false).collect(settings, inside);
    }
    if (shape.isList()) {
      below("0", shape.item(0), false).collect(settings, inside);
    }
  }

  private KnownSetting below(String key, InputShape inner, boolean innerRequired) {
    return new KnownSetting(Lists.plus(path, key), inner, required && innerRequired);
  }

  /** Returns what to write, such as {@code integer}, {@code debug|info} or {@code text,...}. */
  String type() {
    return typeOf(shape).isEmpty()
        ? typeOf(shape.item(0)) + shape.separator() + "..."
        : typeOf(shape);
  }

  private static String typeOf(InputShape single) {
    Stream<String> names =
        single.descriptors(Descriptor.Kind.ENUM).stream()
            .flatMap(d -> d.members().stream())
            .filter(member -> member.role() == Member.Role.CHOICE)
            .map(Member::key);
    Stream<String> types =
        single.descriptors(Descriptor.Kind.SCALAR).stream().map(d -> nameOf(d.type()));
    return Stream.concat(names, types).distinct().collect(Collectors.joining("|"));
  }

  private static String nameOf(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "String", "Object" -> "text";
      case "Byte", "Short", "Integer", "Long", "BigInteger" -> "integer";
      case "Float", "Double", "BigDecimal" -> "number";
      case "byte[]" -> "base64";
      default -> KeyStyle.argument(List.of(type.getSimpleName())).substring(2);
    };
  }

  String description() {
    return Objects.toString(shape.note("description"), "").strip().replaceAll("\\s+", " ");
  }

  /** Returns the default as a user would write it, or null if it has none that may be shown. */
  @Nullable String defaultText() {
    return textOf(shape, shape.note("default"));
  }

  @Nullable String exampleText() {
    return shape.note("examples") instanceof List<?> all && !all.isEmpty()
        ? textOf(shape, all.get(0))
        : null;
  }

  static @Nullable String textOf(InputShape shape, @Nullable Object json) {
    if (json == null || shape.holdsSecret()) {
      return null;
    }
    return json instanceof List<?> items
        ? items.stream().map(String::valueOf).collect(Collectors.joining(shape.separator()))
        : json.toString();
  }
}
