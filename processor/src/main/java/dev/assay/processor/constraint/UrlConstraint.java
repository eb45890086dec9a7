package dev.assay.processor.constraint;

import dev.assay.annotations.Url;
import dev.assay.format.UrlParts;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A URL, and the policy for its parts. */
final class UrlConstraint {
  private static final String SCHEME = "[A-Za-z][A-Za-z0-9+.-]*";

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(Url.class, UrlConstraint::url, ValueKind.TEXT, ValueKind.LINK));

  private UrlConstraint() {}

  private static void url(ConstraintUse use) {
    AnnotationValues annotation = use.annotation();
    List<String> schemes =
        annotation.list("schemes", String.class).stream()
            .map(scheme -> scheme.toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    for (String scheme : schemes) {
      use.require(scheme.matches(SCHEME), "schemes", scheme, "a bare scheme such as \"https\"");
    }
    List<String> hosts = annotation.list("hosts", String.class);
    hosts.forEach(host -> checkHost(use, host));
    int[] ports = ports(use, "ports");
    int[] forbidden = ports(use, "forbiddenPorts");
    for (int port : ports) {
      if (IntStream.of(forbidden).anyMatch(other -> other == port)) {
        use.error(Problem.SELF_CONFLICT, "the port " + port);
      }
    }
    if (annotation.text("query").equals("TRIM")) {
      use.normaliser("withoutQuery");
    }
    String slash = annotation.text("trailingSlash");
    if (!slash.equals("KEEP")) {
      use.normaliser("trailingSlash", slash.equals("ALWAYS"));
      use.answer("trailing slash", slash);
    }
    use.rule(
        ConstraintUse.call(
            "url",
            schemes.toArray(String[]::new),
            hosts.toArray(String[]::new),
            ports,
            forbidden,
            demands(annotation)),
        "format");
    describe(use, schemes);
  }

  private static void describe(ConstraintUse use, List<String> schemes) {
    use.keyword("format", "uri");
    String scheme = SCHEME;
    if (!schemes.isEmpty() && !use.collector().faulty) {
      scheme =
          schemes.stream()
              .map(UrlConstraint::inAnyCase)
              .collect(Collectors.joining("|", "(?:", ")"));
    }
    String regex = scheme + "://[!-~]+";
    use.shape(regex);
    use.keyword("pattern", "^" + regex + "$");
  }

  /** ECMA-262 has no flag for this inside a pattern. */
  private static String inAnyCase(String scheme) {
    return scheme
        .chars()
        .mapToObj(
            c ->
                "["
                    + (Character.isLetter(c) ? Character.toString(Character.toUpperCase(c)) : "")
                    + (char) c
                    + "]")
        .collect(Collectors.joining());
  }

  private static void checkHost(ConstraintUse use, String host) {
    String example = host.startsWith("*.") ? "a" + host.substring(1) : host;
    UrlParts url = UrlParts.parse("https://" + example);
    boolean sound = url != null && !example.contains("*") && url.hostMatches(host);
    use.require(
        sound, "hosts", host, "a host such as \"example.org\", \"*.example.org\" or \"[::1]\"");
    if (sound && url != null) {
      boolean refused =
          use.annotation().flag("publicOnly")
              ? !url.isPublic()
              : !use.annotation().flag("loopback") && url.isLoopback();
      if (refused) {
        use.error(Problem.SELF_CONFLICT, "the host " + host);
      }
    }
  }

  private static int[] ports(ConstraintUse use, String member) {
    List<Integer> ports = use.annotation().list(member, Integer.class);
    ports.forEach(
        port -> use.require(port >= 0 && port <= 65_535, member, port, "from 0 to 65535"));
    return ports.stream().mapToInt(Integer::intValue).toArray();
  }

  private static String[] demands(AnnotationValues annotation) {
    List<String> demands = new ArrayList<>();
    if (annotation.flag("publicOnly")) {
      demands.add("public");
    } else if (!annotation.flag("loopback")) {
      demands.add("remote");
    }
    if (annotation.flag("requirePath")) {
      demands.add("path");
    }
    if (annotation.text("query").equals("FORBID")) {
      demands.add("no_query");
    }
    return demands.toArray(String[]::new);
  }
}
