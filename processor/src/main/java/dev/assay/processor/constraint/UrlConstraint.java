package dev.assay.processor.constraint;

import dev.assay.annotations.Url;
import dev.assay.format.UrlParts;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Property;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Notation;
import dev.assay.schema.Patterns;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rules;
import dev.assay.spi.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A URL, and the policy for its parts. */
final class UrlConstraint {
  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(Url.class, UrlConstraint::url, ValueKind.TEXT, ValueKind.URI));

  private UrlConstraint() {}

  private static void url(ConstraintUse use) {
    AnnotationValues annotation = use.annotation();
    List<String> schemes =
        annotation.list("schemes", String.class).stream()
            .map(scheme -> scheme.toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    for (String scheme : schemes) {
      use.require(
          scheme.matches(Patterns.SCHEME), "schemes", scheme, "a bare scheme such as \"https\"");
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
    if (query(annotation) == Url.Query.TRIM) {
      use.normaliser(Normaliser.REMOVE_QUERY);
    }
    Url.Slash slash = Url.Slash.valueOf(annotation.text("trailingSlash"));
    if (slash != Url.Slash.KEEP) {
      use.normaliser(
          slash == Url.Slash.ALWAYS
              ? Normaliser.ADD_TRAILING_SLASH
              : Normaliser.REMOVE_TRAILING_SLASH);
      use.demands(Property.TRAILING_SLASH, slash);
    }
    use.notation(Notation.respelling(Call.of(Scalars::url, use.target().type())));
    use.rule(
        Call.of(
            Rules::url,
            schemes.toArray(String[]::new),
            hosts.toArray(String[]::new),
            ports,
            forbidden,
            demands(annotation)),
        "format");
    use.impliesPattern(Patterns.url(use.collector().hasErrors ? List.of() : schemes));
  }

  private static Url.Query query(AnnotationValues annotation) {
    return Url.Query.valueOf(annotation.text("query"));
  }

  private static void checkHost(ConstraintUse use, String host) {
    String example = host.startsWith("*.") ? "a" + host.substring(1) : host;
    UrlParts url = UrlParts.parse("https://" + example);
    boolean valid = url != null && !example.contains("*") && url.hostMatches(host);
    use.require(
        valid, "hosts", host, "a host such as \"example.org\", \"*.example.org\" or \"[::1]\"");
    if (valid && url != null) {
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
    if (query(annotation) == Url.Query.FORBID) {
      demands.add("no_query");
    }
    return demands.toArray(String[]::new);
  }
}
