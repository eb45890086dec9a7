package dev.assay.testing;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through all places of a type. For each rule there it changes a valid document, and keeps the
 * result if the parser reports the expected issue and no other.
 */
final class FaultSearch {
  private static final int ATTEMPTS = 64;
  private static final int ATTEMPTS_FOR_USER_RULES = 300;

  /** A type is visited at only so many paths, whose number could else grow exponentially. */
  private static final int MAX_VISITS = 64;

  /** The same, for paths through more than {@link #SHALLOW} types. */
  private static final int MAX_DEEP_VISITS = 4;

  private static final int SHALLOW = 3;

  private final ValidSearch<?> search;
  private final Place root;
  private final Requirements given;
  private final Draw draw;
  private final Set<Samples.Invalid> found = new LinkedHashSet<>();
  private final Map<List<Object>, Integer> visits = new HashMap<>();
  private final List<Class<?>> enclosing = new ArrayList<>();
  private final Set<List<Object>> userIssues = new HashSet<>();

  FaultSearch(ValidSearch<?> search, Place root, Requirements given, Draw draw) {
    this.search = search;
    this.root = root;
    this.given = given;
    this.draw = draw;
  }

  List<Samples.Invalid> run() {
    // This throws, with the cure, if there is no valid document or it cannot be written.
    String unused = search.find(given, draw, Draw.Mode.PLAIN).json();
    visit(root, List.of(), Requirements.PRESENT, true);
    return List.copyOf(found);
  }

  /** {@code outermost} is false for the target of a reference and for a member of a union. */
  private void visit(Place place, List<Object> path, Requirements route, boolean outermost) {
    if (place.descriptor.holdsIssues()) {
      return;
    }
    Class<?> type =
        place.descriptor.type() == Map.Entry.class ? null : place.descriptor.declaredType();
    if (type != null && !mayEnter(place, type)) {
      return;
    }
    Optional.ofNullable(type).ifPresent(enclosing::add);
    if (place.allowsOnlyNull()) {
      attempt(
          Fault.replacing(Issue.NOT_ALLOWED, "a", 1, true, List.of(), Map.of()),
          path,
          route,
          false);
    } else {
      if (outermost && !place.descriptor.isNullable()) {
        attempt(Fault.of(Issue.REQUIRED, (valid, unusedDraw, attempt) -> null), path, route, false);
      }
      boolean inside = !outermost && place.descriptor.jsonContent() == null;
      place.generator().faults().forEach(fault -> attempt(fault, path, route, inside));
      if (place.generator().parts().stream().allMatch(part -> part.step() != null)) {
        breakUserRules(path, route);
      }
      place.generator().parts().forEach(part -> visit(part, path, route));
    }
    if (type != null) {
      enclosing.remove(enclosing.size() - 1);
    }
  }

  private boolean mayEnter(Place place, Class<?> type) {
    // A generic type inside itself may have other arguments, and so other rules.
    int allowedRepeats = place.descriptor.arguments().isEmpty() ? 0 : 2;
    boolean deep = enclosing.size() > SHALLOW;
    return Collections.frequency(enclosing, type) <= allowedRepeats
        && visits.merge(List.of(place, deep), 1, Integer::sum)
            <= (deep ? MAX_DEEP_VISITS : MAX_VISITS);
  }

  private void visit(Generator.Part part, List<Object> path, Requirements route) {
    Requirements chosen = route.overlaidWith(Requirements.at(path, part.requirements()));
    Object step = part.step();
    if (step == null) {
      visit(part.place(), path, chosen, false);
    } else {
      List<Object> below = Stream.concat(path.stream(), Stream.of(step)).toList();
      visit(
          part.place(),
          below,
          chosen.overlaidWith(Requirements.at(below, Requirements.PRESENT)),
          true);
    }
  }

  private void attempt(Fault fault, List<Object> path, Requirements route, boolean inside) {
    Object valid = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (attempt % 16 == 0) {
        valid = Json.plain(validDocument(route, attempt == 0));
        if (valid == null) {
          return;
        }
      }
      int number = attempt;
      draw.begin(Draw.Mode.PLAIN);
      Object faulty =
          Json.changed(valid, path, inside, value -> fault.change().apply(value, draw, number));
      List<Issue> issues = search.parse(faulty).issues();
      if (issues.size() == 1 && fault.gives(issues.get(0))) {
        keep(faulty, issues.get(0));
        return;
      }
    }
  }

  /** Nothing is known of the user's code, so this makes the value, or one part of it, anew. */
  private void breakUserRules(List<Object> path, Requirements route) {
    int wanted = 1;
    for (int attempt = 0; attempt < ATTEMPTS_FOR_USER_RULES && wanted > 0; attempt++) {
      Node document = validDocument(route, attempt == 0);
      Node node = document == null ? null : descend(document, path);
      List<Constraints.UserRule> rules = node == null ? List.of() : node.place.userRules(node);
      if (document == null || node == null || rules.isEmpty()) {
        return;
      }
      wanted = attempt == 0 ? rules.size() : wanted;
      change(
          node.children().isEmpty() || draw.oneIn(3) ? node : draw.any(node.children()), attempt);
      List<Issue> issues = search.parse(document).issues();
      if (issues.size() == 1 && isOf(node, document, issues.get(0), rules)) {
        Issue issue = issues.get(0);
        if (userIssues.add(List.of(issue.path().toString(), issue.code(), issue.message()))) {
          keep(document, issue);
          wanted--;
        }
      }
    }
  }

  /** Tries small changes first: one character, then an ordinary value, and only then edge cases. */
  private void change(Node node, int attempt) {
    draw.begin(attempt < ATTEMPTS ? Draw.Mode.PLAIN : Draw.Mode.VARIED);
    if (node.value instanceof String text && attempt < ATTEMPTS / 2 && attempt % 4 != 3) {
      node.value = TextFaults.edited(text, draw, attempt);
    } else {
      node.regenerate(draw);
    }
  }

  /** Returns whether an issue is likely to come from one of a node's rules, and not a part's. */
  private static boolean isOf(
      Node node, Node document, Issue issue, List<Constraints.UserRule> rules) {
    Node at = descend(document, issue.path().segments());
    boolean partHasRules =
        at != null
            && !at.equals(node)
            && at.place.userRules(at).stream().anyMatch(rule -> rule.code().equals(issue.code()));
    return !partHasRules
        && rules.stream()
            .anyMatch(rule -> rule.code().equals(issue.code()) || rule.code().equals(Issue.CUSTOM));
  }

  private static @Nullable Node descend(Node document, List<?> path) {
    Node node = document;
    for (int i = 0; i < path.size() && node != null; i++) {
      node = node.child(path.get(i));
    }
    return node;
  }

  private @Nullable Node validDocument(Requirements route, boolean plain) {
    try {
      return search
          .find(given.overlaidWith(route), draw, plain ? Draw.Mode.PLAIN : Draw.Mode.RETRY)
          .root();
    } catch (NoSuchMemberException e) {
      // What the user gave rules out this member of a union.
      return null;
    }
  }

  private void keep(@Nullable Object document, Issue issue) {
    found.add(
        new Samples.Invalid(
            Objects.requireNonNull(Json.write(document)), issue.path().toString(), issue.code()));
  }
}
