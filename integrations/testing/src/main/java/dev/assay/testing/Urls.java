package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Normaliser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the language of a URL policy, and the ways to break it. */
final class Urls {
  static final Constraints.Url ANY =
      new Constraints.Url(List.of(), List.of(), List.of(), List.of(), true, false, false, false);

  private static final Pattern PARTS =
      Pattern.compile("([^:]*)://(\\[[^]]*]|[^:/?]*)(:[0-9]+)?([^?]*)(.*)");
  private static final int SCHEME = 1;
  private static final int HOST = 2;
  private static final int PORT = 3;
  private static final int PATH = 4;
  private static final int QUERY = 5;

  private Urls() {}

  /** Returns a regex for URLs that meet the policy, with these hosts unless it names its own. */
  static String regex(
      Constraints.Url url, String anyHost, boolean wide, Set<Normaliser> normalisers) {
    String scheme =
        url.schemes().isEmpty()
            ? (wide ? "[a-z]+" : "https?")
            : anyOf(url.schemes().stream().map(Urls::quoted));
    String host =
        url.hosts().isEmpty()
            ? anyHost
            : anyOf(
                url.hosts().stream()
                    .map(
                        name ->
                            name.startsWith("*.")
                                ? Formats.LABEL + quoted(name.substring(1))
                                : quoted(name)));
    List<Integer> ports =
        url.ports().isEmpty()
            ? Stream.of(8080, 8443, 65_535, 1024)
                .filter(port -> !url.forbiddenPorts().contains(port))
                .toList()
            : url.ports();
    boolean needsPort = url.forbiddenPorts().contains(80) && url.forbiddenPorts().contains(443);
    String port =
        wide && url.ports().isEmpty()
            ? "(:[1-9][0-9]{0,3})?"
            : "(:" + anyOf(ports.stream().map(String::valueOf)) + (needsPort ? ")" : ")?");
    String segment = wide ? "/[A-Za-z0-9._~-]+" : "/[a-z0-9]([a-z0-9_-]|%20)*";
    String slash =
        normalisers.contains(Normaliser.ADD_TRAILING_SLASH)
            ? "/"
            : normalisers.contains(Normaliser.REMOVE_TRAILING_SLASH) ? "" : "/?";
    String query =
        url.forbidQuery() || normalisers.contains(Normaliser.REMOVE_QUERY)
            ? ""
            : wide ? "(\\?[A-Za-z0-9=&._-]+)?" : "(\\?[a-z]{1,4}=[a-z0-9]+)?";
    return scheme
        + "://"
        + host
        + port
        + "("
        + segment
        + (url.requirePath() ? ")+" : ")*")
        + slash
        + query;
  }

  private static String anyOf(Stream<String> choices) {
    return choices.collect(Collectors.joining("|", "(", ")"));
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }

  static List<Fault> faults(Constraints.Url url) {
    List<Fault> faults = new ArrayList<>();
    faults.add(
        Fault.of(
            Issue.INVALID_FORMAT,
            (valid, draw, attempt) ->
                valid.toString().replaceFirst("://", attempt == 0 ? ":/" : ":// ")));
    if (!url.schemes().isEmpty()) {
      faults.add(changing(SCHEME, scheme -> scheme + "x"));
    }
    if (!url.hosts().isEmpty()) {
      faults.add(changing(HOST, host -> host.startsWith("[") ? "example.org" : host + ".example"));
    }
    if (!url.ports().isEmpty()) {
      int other =
          IntStream.iterate(url.ports().get(0) % 65_535 + 1, port -> port % 65_535 + 1)
              .filter(port -> !url.ports().contains(port))
              .findFirst()
              .orElseThrow();
      faults.add(changing(PORT, port -> ":" + other));
    }
    url.forbiddenPorts().forEach(forbidden -> faults.add(changing(PORT, port -> ":" + forbidden)));
    if (!url.loopback()) {
      faults.add(changing(HOST, host -> "localhost"));
    }
    if (url.publicOnly()) {
      faults.add(changing(HOST, host -> "10.0.0.1"));
    }
    if (url.requirePath()) {
      faults.add(changing(PATH, path -> ""));
    }
    if (url.forbidQuery()) {
      faults.add(changing(QUERY, query -> "?a=1"));
    }
    return faults;
  }

  private static Fault changing(int part, UnaryOperator<String> change) {
    return Fault.of(
        Issue.NOT_ALLOWED,
        (valid, draw, attempt) -> {
          Matcher parts = PARTS.matcher(valid.toString());
          if (!parts.matches()) {
            return valid;
          }
          StringBuilder url = new StringBuilder();
          for (int i = SCHEME; i <= QUERY; i++) {
            String text = Objects.requireNonNullElse(parts.group(i), "");
            url.append(i == part ? change.apply(text) : text).append(i == SCHEME ? "://" : "");
          }
          return url.toString();
        });
  }
}
