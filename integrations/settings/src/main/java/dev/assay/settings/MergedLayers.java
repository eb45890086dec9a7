package dev.assay.settings;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The winning values of all layers. It gives them to the parser, and locates the parser's issues.
 */
final class MergedLayers {
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[0-9],[0-9]");

  private final List<Layer> layers;
  private final InputShape shape;
  private final Options options;
  private final List<Issue> unreadable = new ArrayList<>();
  private final List<Issue> issues = new ArrayList<>();
  private final Set<List<Object>> invalidPaths = new HashSet<>();
  private final Set<String> secretVariables = new HashSet<>();
  private Value root = Value.Section.EMPTY;

  MergedLayers(List<Layer> layers, InputShape shape, Options options) {
    this.layers = layers;
    this.shape = shape;
    this.options = options;
    Variables variables = new Variables(options);
    if (layers.stream().noneMatch(EnvLayer.class::isInstance)) {
      variables.defineEnvironment(System.getenv());
    }
    for (Layer layer : layers) {
      try {
        layer.define(variables, options);
      } catch (UnreadableFile e) {
        unreadable.add(e.issue);
      }
    }
    for (Layer layer : layers) {
      try {
        Value value = layer.read(new Layer.Context(shape, options, variables, issues));
        Secrets.collectVariables(value, shape, secretVariables);
        root = value.equals(Value.Section.EMPTY) ? root : Merge.over(root, value, shape);
      } catch (UnreadableFile e) {
        unreadable.add(e.issue);
      }
    }
  }

  String listing() {
    return unreadable.isEmpty()
        ? Listing.of(root, shape, secretVariables)
        : Issues.of(unreadable).pretty() + "\n";
  }

  <T> Result<T> parse(Parser<T> parser) {
    if (!unreadable.isEmpty()) {
      // Whatever that file holds would be reported as missing.
      unreadable.addAll(issues);
      return Result.err(unreadable);
    }
    Node tree = toNode(root, shape, List.of());
    List<Issue> warnings = new ArrayList<>();
    Result<T> result = parser.parse(Input.of(tree), options.withWarnings(warnings::add));
    result.issues().stream()
        .filter(issue -> !invalidPaths.contains(issue.path().segments()))
        .forEach(issue -> issues.add(locate(issue)));
    if (!issues.isEmpty()) {
      return Result.err(issues);
    }
    warnings.stream().map(this::locate).forEach(options.warnings().orElse(MergedLayers::log));
    return result;
  }

  /** A misspelled key would otherwise go unnoticed in a program that has no listener. */
  private static void log(Issue warning) {
    System.getLogger("dev.assay.settings").log(System.Logger.Level.WARNING, warning.toString());
  }

  private Node toNode(Value value, InputShape expected, List<Object> path) {
    if (value instanceof Value.Section section) {
      return toObject(section, expected.narrowedBy(section), path);
    }
    if (value instanceof Value.Items list) {
      List<Node> items = new ArrayList<>();
      for (int i = 0; i < list.items().size(); i++) {
        items.add(toNode(list.items().get(i), expected.item(i), Lists.plus(path, i)));
      }
      return new Node(items, null);
    }
    if (value instanceof Value.Text text) {
      return expected.isList() && !expected.isText()
          ? toNode(split(text, expected), expected, path)
          : Node.text(text.text(), null);
    }
    if (value instanceof Value.Invalid invalid) {
      report(invalid, expected, path);
      return new Node(null, null);
    }
    return new Node(((Value.Typed) value).value(), null);
  }

  private Node toObject(Value.Section section, InputShape expected, List<Object> path) {
    Map<String, Value> members = new LinkedHashMap<>(section.members());
    // A required record is filled in, so that its defaults apply and each missing value is named.
    for (InputShape.Field field : expected.fields()) {
      if (field.required() && field.shape().isRecord() && path.size() < options.maxDepth()) {
        members.putIfAbsent(field.key(), Value.Section.EMPTY);
      }
    }
    List<Map.Entry<String, Node>> nodes = new ArrayList<>();
    members.forEach(
        (key, value) -> {
          Node node = toNode(value, expected.under(key), Lists.plus(path, key));
          nodes.add(
              section.octalKeys().contains(key)
                  ? Node.octalMember(key, node)
                  : Map.entry(key, node));
        });
    return Node.object(nodes, null);
  }

  private Value split(Value.Text text, InputShape list) {
    if (options.numberLocale().isPresent()
        && list.item(0).takes(Number.class)
        && COMMA_IN_NUMBER.matcher(text.text()).find()) {
      String message =
          "has a comma that may separate two items or belong to one number; put a space after it, or give each item an index";
      return new Value.Invalid(Issue.of(Issue.INVALID_FORMAT, message), text.origin());
    }
    return Merge.split(text, list);
  }

  private void report(Value.Invalid invalid, InputShape expected, List<Object> path) {
    if (expected.equals(InputShape.UNKNOWN)) {
      return;
    }
    Issue issue = invalid.issue();
    if (expected.isSecret() && issue.params().containsKey("variable")) {
      // What looks like a variable's name may be a part of the secret itself.
      issue = issue.withParam("variable", "***");
    }
    for (int i = path.size() - 1; i >= 0; i--) {
      issue =
          path.get(i) instanceof Integer index ? issue.at(index) : issue.at(path.get(i).toString());
    }
    issues.add(issue.withLocation(invalid.origin()));
    invalidPaths.add(path);
  }

  /** Gives an issue the origin of its value, or the ways to set a value that no layer has. */
  private Issue locate(Issue issue) {
    List<Object> path = issue.path().segments();
    Value value = root;
    boolean inList = false;
    for (Object segment : path) {
      if (value instanceof Value.Section section) {
        Value member = section.members().get(segment.toString());
        if (member == null && !inList) {
          return located(issue, howToSet(path) + misspelling(section, path, segment.toString()));
        }
        value = member == null ? value : member;
      } else if (value instanceof Value.Items list && segment instanceof Integer index) {
        // A list is replaced whole, so what an item lacks must be added where the item is.
        inList = true;
        value = index < list.items().size() ? list.items().get(index) : value;
      }
    }
    return located(issue, value.origin());
  }

  private static Issue located(Issue issue, String location) {
    return location.isEmpty() ? issue : issue.withLocation(location);
  }

  /** Warnings are given only after a parse that succeeded, but this one explains the failure. */
  private String misspelling(Value.Section section, List<Object> path, String missing) {
    InputShape owner = shape.at(path.subList(0, Math.max(0, path.indexOf(missing))));
    return section.members().entrySet().stream()
        .filter(
            member ->
                owner.under(member.getKey()).equals(InputShape.UNKNOWN)
                    && Suggestions.isNear(member.getKey(), missing))
        .map(
            member ->
                "; "
                    + member.getValue().origin()
                    + " has '"
                    + Listing.printable(member.getKey())
                    + "'")
        .findFirst()
        .orElse("");
  }

  private String howToSet(List<Object> path) {
    List<String> keys = new ArrayList<>(path.stream().map(String::valueOf).toList());
    InputShape missing = shape.at(path);
    if (!missing.isText() && missing.entry() != null) {
      keys.add(KnownSetting.ANY_KEY);
    } else if (missing.isList() && missing.item(0).hasKeys()) {
      keys.addAll(List.of("0", KnownSetting.ANY_KEY));
    } else if (missing.tagKey() != null) {
      keys.add(Objects.requireNonNull(missing.tagKey()));
    }
    List<String> ways = layers.stream().map(layer -> layer.spell(keys)).distinct().toList();
    int last = ways.size() - 1;
    if (last <= 0) {
      return last < 0 ? "" : "set " + ways.get(0);
    }
    return "set " + String.join(", ", ways.subList(0, last)) + " or " + ways.get(last);
  }
}
