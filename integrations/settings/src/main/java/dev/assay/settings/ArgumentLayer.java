package dev.assay.settings;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Command-line arguments. Issues name an argument, and never repeat its value. */
record ArgumentLayer(List<String> arguments) implements Layer {
  /** Anything else may be a value, and so a secret. */
  private static final Pattern OPTION = Pattern.compile("(?s)--([^=\\s\\p{Cc}]{1,200})(?:=(.*))?");

  boolean asksForHelp() {
    return arguments.contains("--help") || arguments.contains("-h");
  }

  @Override
  public Value read(Context context) {
    FlatTree tree = new FlatTree(KeyStyle.DOTTED, context);
    Map<List<Object>, List<Value>> given = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Matcher option = OPTION.matcher(arguments.get(i));
      if (!option.matches()) {
        context
            .issues()
            .add(
                Issue.of(
                        Issue.UNKNOWN_FIELD,
                        "is not a known argument; write --name=value or --name value")
                    .withLocation("argument " + (i + 1)));
        continue;
      }
      String name = option.group(1);
      String text = option.group(2);
      List<List<Object>> paths = tree.resolve(name);
      if (paths.isEmpty() && text == null && name.startsWith("no-")) {
        paths = tree.resolve(name.substring("no-".length()));
        paths = isFlag(paths, context.shape()) ? paths : List.of();
        text = paths.isEmpty() ? null : "false";
      }
      if (text == null) {
        String next = i + 1 < arguments.size() ? arguments.get(i + 1) : "--";
        boolean flag = isFlag(paths, context.shape());
        boolean takesNext =
            flag ? Primitives.bool().parse(Input.text(next)).isOk() : !next.startsWith("--");
        text = takesNext ? arguments.get(++i) : flag ? "true" : null;
      }
      if (text == null
          && i + 1 < arguments.size()
          && paths.stream().anyMatch(path -> context.shape().at(path).holdsSecret())
          && !isKnown(arguments.get(i + 1), tree)) {
        // It is probably the secret, which an issue about an unknown argument would repeat.
        i++;
      }
      if (paths.isEmpty()) {
        context.issues().add(unknown("--" + name, context.shape()));
      }
      for (List<Object> path : paths) {
        given.computeIfAbsent(path, key -> new ArrayList<>()).add(valueOf(text, "--" + name));
      }
    }
    given.forEach(
        (path, values) ->
            tree.add(path, combine(values, context.shape().at(path), context.options())));
    return tree.build();
  }

  private static Value valueOf(@Nullable String text, String origin) {
    return text == null
        ? new Value.Invalid(
            Issue.of(
                Issue.REQUIRED,
                "needs a value; write one that begins with -- after an equals sign"),
            origin)
        : new Value.Text(text, origin, false, Set.of());
  }

  /** Repeating an argument adds an item to a list. For a single value, the last one wins. */
  private static Value combine(List<Value> values, InputShape shape, Options options) {
    Value last = values.get(values.size() - 1);
    if (values.size() == 1 || !shape.isList()) {
      return last;
    }
    List<Value> items = new ArrayList<>();
    for (Value value : values) {
      Value read = NestedValues.readJson(value, shape, options);
      Value split = read instanceof Value.Text text ? Merge.split(text, shape) : read;
      items.addAll(split instanceof Value.Items list ? list.items() : List.of(split));
    }
    return new Value.Items(items, last.origin());
  }

  private static boolean isFlag(List<List<Object>> paths, InputShape root) {
    return !paths.isEmpty() && root.at(paths.get(0)).takes(Boolean.class);
  }

  private static boolean isKnown(String argument, FlatTree tree) {
    Matcher option = OPTION.matcher(argument);
    return option.matches() && !tree.resolve(option.group(1)).isEmpty();
  }

  private static Issue unknown(String argument, InputShape shape) {
    List<String> known =
        KnownSetting.all(shape).stream().map(s -> KeyStyle.argument(s.path())).toList();
    String nearest = Suggestions.nearest(argument, known);
    Issue issue =
        nearest == null
            ? Issue.of(Issue.UNKNOWN_FIELD, "is not a known argument")
            : Issue.of(Issue.UNKNOWN_FIELD, "is not a known argument; did you mean '{suggestion}'?")
                .withParam("suggestion", nearest);
    return issue.at(argument.substring(2)).withLocation(argument);
  }

  @Override
  public String spell(List<String> path) {
    return KeyStyle.argument(path);
  }
}
