package dev.assay.report;

import dev.assay.Issue;
import dev.assay.IssuePath;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** Shows issues as lines, maps and problem documents. */
public final class Renderings {
  /** The most characters that the keys in a problem document's pointer may have together. */
  private static final int MAX_POINTER = 2048;

  private Renderings() {}

  public static String line(Issue issue, boolean ansi) {
    String path = issue.path().toString();
    String location = issue.location().orElse(null);
    return (path.isEmpty() ? "" : paint(path, "1", ansi) + " ")
        + paint(Escapes.printable(issue.message()), "31", ansi)
        + (location == null ? "" : " " + paint("[" + Escapes.printable(location) + "]", "2", ansi));
  }

  private static String paint(String text, String style, boolean ansi) {
    return ansi ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
  }

  public static String pretty(List<Issue> issues, boolean ansi) {
    StringJoiner lines = new StringJoiner("\n");
    addLines(lines, issues, " ", ansi);
    return lines.toString();
  }

  private static void addLines(
      StringJoiner lines, List<Issue> issues, String margin, boolean ansi) {
    for (Issue issue : issues) {
      lines.add(margin + (margin.length() == 1 ? "* " : "- ") + line(issue, ansi));
      addLines(lines, issue.causes(), margin + "  ", ansi);
    }
  }

  public static Map<String, List<String>> summary(List<Issue> issues) {
    Map<String, List<String>> summary = new LinkedHashMap<>();
    for (Issue issue : issues) {
      append(summary, issue.path().toString(), issue.message());
    }
    summary.replaceAll((path, messages) -> List.copyOf(messages));
    return Collections.unmodifiableMap(summary);
  }

  /** Returns the tree of issues whose paths agree on their first {@code depth} segments. */
  public static Map<String, Object> tree(List<Issue> issues, int depth) {
    Map<String, List<Issue>> groups = new LinkedHashMap<>();
    for (Issue issue : issues) {
      List<Object> path = issue.path().segments();
      String key = path.size() > depth ? path.get(depth).toString() : "";
      append(groups, Escapes.printable(Escapes.shortened(key)), issue);
    }
    Map<String, Object> tree = new LinkedHashMap<>();
    for (Map.Entry<String, List<Issue>> group : groups.entrySet()) {
      List<String> messages = new ArrayList<>();
      boolean deeper = false;
      for (Issue issue : group.getValue()) {
        deeper |= issue.path().segments().size() > depth + 1;
        messages.add(issue.message());
      }
      tree.put(group.getKey(), deeper ? tree(group.getValue(), depth + 1) : List.copyOf(messages));
    }
    return Collections.unmodifiableMap(tree);
  }

  private static <T> void append(Map<String, List<T>> groups, String key, T value) {
    groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  public static Map<String, Object> map(Issue issue) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("code", issue.code());
    map.put("path", issue.path().toString());
    map.put("message", issue.message());
    map.put("params", issue.params());
    return withContext(map, issue, Renderings::map);
  }

  public static String problem(List<Issue> issues, int status) {
    Map<String, Object> problem = new LinkedHashMap<>();
    problem.put("type", "about:blank");
    problem.put(
        "title",
        switch (status) {
          case 400 -> "Bad Request";
          case 409 -> "Conflict";
          case 413 -> "Content Too Large";
          case 422 -> "Unprocessable Content";
          default -> "Invalid Input";
        });
    problem.put("status", status);
    problem.put("errors", issues.stream().map(Renderings::error).toList());
    return JsonText.compact(problem);
  }

  private static Map<String, Object> error(Issue issue) {
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("pointer", fragment(issue.path()));
    error.put("code", issue.code());
    error.put("detail", issue.message());
    return withContext(error, issue, Renderings::error);
  }

  private static Map<String, Object> withContext(
      Map<String, Object> map, Issue issue, Function<Issue, Map<String, Object>> rendering) {
    if (issue.location().isPresent()) {
      map.put("location", issue.location().get());
    }
    if (!issue.causes().isEmpty()) {
      map.put("causes", issue.causes().stream().map(rendering).toList());
    }
    return Collections.unmodifiableMap(map);
  }

  /**
   * Returns the pointer as a URI fragment (RFC 6901, section 6). A key that was cut or changed
   * would point nowhere, so the pointer ends at the parent of one that is too long or is not
   * Unicode.
   */
  private static String fragment(IssuePath path) {
    StringBuilder out = new StringBuilder("#");
    int length = 0;
    for (Object segment : path.segments()) {
      String key = segment.toString();
      length += key.length();
      if (length > MAX_POINTER || !StandardCharsets.UTF_8.newEncoder().canEncode(key)) {
        break;
      }
      out.append('/');
      String token = Escapes.pointerToken(key);
      for (byte b : token.getBytes(StandardCharsets.UTF_8)) {
        if (b > 0 && (Character.isLetterOrDigit(b) || "-._~!$&'()*+,;=:@?".indexOf(b) >= 0)) {
          out.append((char) b);
        } else {
          out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
        }
      }
    }
    return out.toString();
  }
}
