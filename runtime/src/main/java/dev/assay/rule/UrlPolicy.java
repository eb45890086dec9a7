package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.format.UrlParts;
import dev.assay.format.UrlRepair;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.util.ArrayList;
import java.util.List;

/** Demands a URL, and reports each part of the policy that it breaks. Empty lists allow all. */
public final class UrlPolicy implements Rule {
  private final List<String> schemes;
  private final List<String> hosts;
  private final List<Integer> ports;
  private final List<Integer> forbiddenPorts;
  private final List<String> demands;

  private UrlPolicy(
      String[] schemes, String[] hosts, int[] ports, int[] forbiddenPorts, String[] demands) {
    this.schemes = List.of(schemes);
    this.hosts = List.of(hosts);
    this.ports = boxed(ports);
    this.forbiddenPorts = boxed(forbiddenPorts);
    this.demands = List.of(demands);
  }

  public static Rule of(
      String[] schemes, String[] hosts, int[] ports, int[] forbiddenPorts, String[] demands) {
    return new UrlPolicy(schemes, hosts, ports, forbiddenPorts, demands);
  }

  static List<Integer> boxed(int[] numbers) {
    List<Integer> boxes = new ArrayList<>();
    for (int number : numbers) {
      boxes.add(number);
    }
    return List.copyOf(boxes);
  }

  @Override
  public void check(Object value, Collector issues) {
    String text = value.toString();
    UrlParts url = UrlParts.parse(text);
    List<UrlParts> all = url != null ? List.of(url) : UrlParts.parseAll(text);
    // No host, or several, is taken only with a scheme that is named.
    if (url == null && (all.isEmpty() || !schemes.contains(all.get(0).scheme()))) {
      issues.report(Issue.INVALID_FORMAT, "format.url", value, "format", "url");
      if (!UrlRepair.repaired(text).equals(text)) {
        ParseContext.of(issues).hint("hint.url");
      }
      return;
    }
    if (url == null) {
      ParseContext.of(issues).newerForms++;
    }
    int mark = issues.count();
    for (int i = 0; i < all.size() && issues.count() == mark; i++) {
      judge(all.get(i), i == 0, value, issues);
    }
  }

  /** Only the first host comes with the path and the query. */
  private void judge(UrlParts url, boolean first, Object value, Collector issues) {
    if (!schemes.isEmpty() && !schemes.contains(url.scheme())) {
      issues.report(Issue.NOT_ALLOWED, "url.scheme", value, "format", "url", "allowed", schemes);
    }
    if (!hasAllowedHost(url)) {
      issues.report(Issue.NOT_ALLOWED, "url.host", value, "format", "url", "allowed", hosts);
    }
    if (url.port() >= 0 && !ports.isEmpty() && !ports.contains(url.port())) {
      issues.report(Issue.NOT_ALLOWED, "url.port", value, "format", "url", "allowed", ports);
    } else if (!forbiddenPorts.isEmpty() && forbiddenPorts.contains(url.effectivePort())) {
      issues.report(
          Issue.NOT_ALLOWED,
          "url.forbidden_port",
          value,
          "format",
          "url",
          "forbidden",
          forbiddenPorts);
    }
    for (int i = 0; i < demands.size(); i++) {
      if (!meets(url, demands.get(i)) && (first || !demands.get(i).equals("path"))) {
        issues.report(Issue.NOT_ALLOWED, "url." + demands.get(i), value, "format", "url");
      }
    }
  }

  private boolean hasAllowedHost(UrlParts url) {
    for (int i = 0; i < hosts.size(); i++) {
      if (url.hostMatches(hosts.get(i))) {
        return true;
      }
    }
    return hosts.isEmpty();
  }

  private static boolean meets(UrlParts url, String demand) {
    return switch (demand) {
      case "remote" -> !url.isLoopback();
      case "public" -> url.isPublic();
      case "path" -> url.hasPath();
      case "no_query" -> !url.hasQuery();
      default -> throw new IllegalArgumentException(demand);
    };
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    boolean publicOnly = demands.contains("public");
    visitor.url(
        schemes,
        hosts,
        ports,
        forbiddenPorts,
        !publicOnly && !demands.contains("remote"),
        publicOnly,
        demands.contains("path"),
        demands.contains("no_query"));
  }
}
