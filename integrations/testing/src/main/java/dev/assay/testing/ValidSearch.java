package dev.assay.testing;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a valid document. Built-in constraints mostly hold by construction. Where the parser
 * reports an issue, only the value at its path is made again, so the odds of several rules do not
 * multiply.
 */
record ValidSearch<T>(Parser<T> parser, Place root) {
  private static final int TRIES_FOR_ONE_PATH = 1000;
  private static final int TRIES_IN_ALL = 5000;

  /** Of the tries for an issue that may lie in the parent, one in so many makes the parent anew. */
  private static final int PARENT_EVERY = 16;

  /** Of those tries, one in so many makes two values equal, as a password and its confirmation. */
  private static final int COPY_EVERY = 5;

  /** The deepest node on an issue's path, and its parent. */
  private record IssueSite(@Nullable Node parent, Node node) {}

  Document<T> find(Requirements requirements, Draw draw, Draw.Mode mode) {
    draw.begin(mode);
    Node document = new Node(root, requirements, draw);
    Map<String, Integer> failures = new HashMap<>();
    for (int tries = 1; ; tries++) {
      Result<T> result = parse(document);
      if (result.isOk()) {
        return new Document<>(document, result.orElseThrow());
      }
      List<Issue> issues = result.issues();
      for (Issue issue : issues) {
        // The last issue only says that there are more.
        if (issues.size() == 1 || !issue.code().equals(Issue.LIMIT)) {
          IssueSite site = locate(document, issue);
          int count = failures.merge(issue.path().toString(), 1, Integer::sum);
          if (count > TRIES_FOR_ONE_PATH || tries > TRIES_IN_ALL) {
            throw new IllegalStateException(explain(site, issue));
          }
          draw.retryAt(issue.path().segments().size());
          repair(site, count, draw);
        }
      }
    }
  }

  Result<T> parse(@Nullable Object document) {
    String json = Json.write(document);
    try {
      // A tree can hold what JSON cannot, such as a transformer's result that was given.
      return parser.parse(json != null ? Input.json(json) : Input.of(Json.plain(document)));
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          "Parsing threw " + e + " for the sample " + (json != null ? json : Json.plain(document)),
          e);
    }
  }

  private static IssueSite locate(Node document, Issue issue) {
    IssueSite site = new IssueSite(null, document);
    for (Object segment : issue.path().segments()) {
      Node child = site.node.child(segment);
      if (child == null) {
        break;
      }
      site = new IssueSite(site.node, child);
    }
    return site;
  }

  private static void repair(IssueSite site, int failures, Draw draw) {
    Node node = site.node;
    Node parent = site.parent;
    // The fault may lie in a map's key, or in how the components of a record go together.
    boolean maybeOutside = parent != null && (rules(node).isEmpty() || !rules(parent).isEmpty());
    if (parent != null && maybeOutside && failures % PARENT_EVERY == 0) {
      parent.regenerate(draw);
    } else if (parent != null && maybeOutside && failures % COPY_EVERY == 0) {
      Node other = draw.any(parent.children());
      Node changed = node.requirements.givesAnything() ? other : node;
      if (!changed.requirements.givesAnything()) {
        changed.value = Json.plain(node.requirements.givesAnything() ? node : other);
      }
    } else if (parent != null && node.requirements.given() != null && draw.oneIn(2)) {
      // A given value cannot change, but one that it is compared with can.
      draw.any(parent.children()).regenerate(draw);
    } else {
      node.regenerate(draw);
    }
  }

  private static List<Constraints.UserRule> rules(@Nullable Node node) {
    return node == null ? List.of() : node.place.userRules(node);
  }

  private String explain(IssueSite site, Issue issue) {
    List<Constraints.UserRule> rules =
        rules(site.node).isEmpty() ? rules(site.parent) : rules(site.node);
    List<Constraints.UserRule> likely =
        rules.stream().filter(rule -> rule.code().equals(issue.code())).toList();
    String names =
        (likely.isEmpty() ? rules : likely)
            .stream()
                .map(Constraints.UserRule::name)
                .distinct()
                .collect(Collectors.joining(" or "));
    String path = issue.path().toString();
    String cure = cure(site.node, rules, path);
    return "Found no valid sample of %s: %s refused every try%s (%s: %s). %s"
        .formatted(
            root.name(),
            names.isEmpty() ? "a constraint or a constructor" : "the rule " + names,
            path.isEmpty() ? "" : " at '" + path + "'",
            issue.code(),
            issue.message(),
            cure);
  }

  private static String cure(Node node, List<Constraints.UserRule> rules, String path) {
    if (node.requirements.given() != null
        || (rules.isEmpty() && node.requirements.givesAnything())) {
      return "Change the value or the path that is given for it.";
    }
    // A rule over a record's components is best met by giving those.
    String target =
        node.value instanceof Map && node.children().size() > 1
            ? path + (path.isEmpty() ? "" : ".") + "COMPONENT"
            : path;
    return "Add an @Example that passes, or give a generator: samples.generating(\"%s\", random -> ...)"
        .formatted(target.replaceAll("\\[[0-9]+]", "[*]").replace("\"", "\\\""));
  }
}
