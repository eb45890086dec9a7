package dev.assay.validation;

import dev.assay.Issue;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a provider's violations into issues. */
final class Violations {
  private Violations() {}

  /** Returns the issues in the order of their paths, since a provider gives none. */
  static List<Issue> toIssues(Set<? extends ConstraintViolation<?>> violations, boolean secret) {
    return violations.stream()
        .map(violation -> placed(issue(violation, secret), violation.getPropertyPath(), secret))
        .sorted(
            Comparator.comparing((Issue issue) -> issue.path().toString())
                .thenComparing(issue -> issue.message()))
        .toList();
  }

  static String key(@Nullable Object key, boolean secret) {
    return secret ? "***" : String.valueOf(key);
  }

  private static Issue issue(ConstraintViolation<?> violation, boolean secret) {
    String constraint =
        violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName();
    // The provider's text is a param, so that input in it is never read as a template.
    Issue issue =
        secret && mayRepeatValue(violation)
            ? Issue.of(Issue.CUSTOM, "is invalid")
            : Issue.of(Issue.CUSTOM, "{message}").withParam("message", violation.getMessage());
    return issue.withParam("constraint", constraint);
  }

  /** A validator that builds a message of its own may have put anything into it. */
  private static boolean mayRepeatValue(ConstraintViolation<?> violation) {
    String template = violation.getMessageTemplate();
    return template.contains("${")
        || !template.equals(violation.getConstraintDescriptor().getMessageTemplate())
        || violation.getMessage().contains(String.valueOf(violation.getInvalidValue()));
  }

  private static Issue placed(Issue issue, Path path, boolean secret) {
    List<Object> segments = new ArrayList<>();
    for (Path.Node node : path) {
      // A node carries its own position in the container that the node before it names.
      if (node.getIndex() != null) {
        segments.add(node.getIndex());
      } else if (node.getKey() != null) {
        segments.add(key(node.getKey(), secret));
      }
      if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
        segments.add(node.getName());
      }
    }
    for (int i = segments.size() - 1; i >= 0; i--) {
      issue =
          segments.get(i) instanceof Integer index
              ? issue.at(index)
              : issue.at(segments.get(i).toString());
    }
    return issue;
  }
}
