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

  /** The nodes on the way to an issue. The path may lead on into what is absent or was given. */
  private record Site(@Nullable Node parent, Node node) {}

  Document<T> find(Plan plan, Draw draw, Draw.Mode mode) {
    draw.begin(mode);
    Node document = new Node(root, plan, draw);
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
          Site site = locate(document, issue);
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

  private static Site locate(Node document, Issue issue) {
    Site site = new Site(null, document);
    for (Object segment : issue.path().segments()) {
      Node child = site.node.child(segment);
      if (child == null) {
        break;
      }
      site = new Site(site.node, child);
    }
    return site;
  }

  private static void repair(Site site, int failures, Draw draw) {
    Node node = site.node;
    Node parent = site.parent;
    // The fault may lie in a map's key, or in how the components of a record go together.
    boolean maybeOutside = parent != null && (rules(node).isEmpty() || !rules(parent).isEmpty());
    if (parent != null && maybeOutside && failures % 16 == 0) {
      parent.regenerate(draw);
    } else if (parent != null && maybeOutside && failures % 4 == 3) {
      // Such rules often ask for two equal values, as of a password and its confirmation.
      Node other = draw.any(parent.children());
      Node changed = node.plan.givesAnything() ? other : node;
      if (!changed.plan.givesAnything()) {
        changed.value = Json.plain(node.plan.givesAnything() ? node : other);
      }
    } else if (parent != null && node.plan.given() != null && failures % 2 == 0) {
      draw.any(parent.children()).regenerate(draw);
    } else {
      node.regenerate(draw);
    }
  }

  private static List<Facts.UserRule> rules(@Nullable Node node) {
    return node == null ? List.of() : node.place.userRules(node);
  }

  private String explain(Site site, Issue issue) {
    List<Facts.UserRule> rules = rules(site.node).isEmpty() ? rules(site.parent) : rules(site.node);
    List<Facts.UserRule> likely =
        rules.stream().filter(rule -> rule.code().equals(issue.code())).toList();
    String names =
        (likely.isEmpty() ? rules : likely)
            .stream().map(Facts.UserRule::name).distinct().collect(Collectors.joining(" or "));
    String path = issue.path().toString();
    String cure =
        site.node.plan.given() != null
            ? "Change the value that is given for it."
            : "Add an @Example that passes, or give a generator: samples.generating(\"%s\", random -> ...)"
                .formatted(path.replaceAll("\\[[0-9]+]", "[*]").replace("\"", "\\\""));
    return "Found no valid sample of %s: %s refused every try%s (%s: %s). %s"
        .formatted(
            root.name(),
            names.isEmpty() ? "a constraint or a constructor" : "the rule " + names,
            path.isEmpty() ? "" : " at '" + path + "'",
            issue.code(),
            issue.message(),
            cure);
  }
}
