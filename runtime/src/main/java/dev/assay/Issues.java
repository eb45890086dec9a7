package dev.assay;

import dev.assay.report.Renderings;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.RandomAccess;

/** An immutable list of issues, with ways to show them. */
public final class Issues extends AbstractList<Issue> implements RandomAccess, Serializable {
  static final Issues NONE = new Issues(new Issue[0]);

  private static final long serialVersionUID = 1;

  /** The issues, in order. */
  private final Issue[] issues;

  Issues(Issue[] issues) {
    this.issues = issues;
  }

  /** Returns these issues, in order. */
  public static Issues of(List<Issue> issues) {
    return issues instanceof Issues same
        ? same
        : new Issues(List.copyOf(issues).toArray(new Issue[0]));
  }

  @Override
  public Issue get(int index) {
    return issues[index];
  }

  @Override
  public int size() {
    return issues.length;
  }

  /** Returns a line for each issue, with its causes indented below it. */
  public String pretty() {
    return pretty(false);
  }

  /** Returns {@link #pretty()}, coloured for a terminal if {@code ansi} is true. */
  public String pretty(boolean ansi) {
    return Renderings.pretty(this, ansi);
  }

  /** Returns the messages by the text of their path, in order. */
  public Map<String, List<String>> summary() {
    return Renderings.summary(this);
  }

  /**
   * Returns nested maps that end in lists of messages. Beside children, and at the root, a node's
   * own messages are under the empty key.
   */
  public Map<String, Object> tree() {
    return Renderings.tree(this, 0);
  }

  /** Returns the issues at exactly this path, written as {@link IssuePath#toString()} does. */
  public Issues forPath(String path) {
    List<Issue> found = new ArrayList<>();
    for (Issue issue : issues) {
      if (issue.path().toString().equals(path)) {
        found.add(issue);
      }
    }
    return of(found);
  }

  /** Returns an RFC 9457 problem document with the status 400. */
  public String toProblemJson() {
    return toProblemJson(400);
  }

  /** Returns an RFC 9457 problem document, with a pointer, code and detail for each issue. */
  public String toProblemJson(int status) {
    return Renderings.problem(this, status);
  }

  /** Returns these issues with their messages in another language. */
  public Issues localized(Locale locale) {
    Issue[] translated = new Issue[issues.length];
    for (int i = 0; i < issues.length; i++) {
      translated[i] = issues[i].localized(locale);
    }
    return new Issues(translated);
  }
}
