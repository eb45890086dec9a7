package dev.assay.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An absolute RFC 3986 URL with a host, which {@link java.net.URI} accepts too. Nothing is
 * repaired: spaces, backslashes and a second at sign are refused, because clients disagree on their
 * meaning.
 */
public final class UrlParts {
  // What each part allows beside letters, digits and percent-escapes.
  private static final String HOST = "-._~!$&'()*+,;=";
  private static final String USER = HOST + ":";
  private static final String PATH = USER + "@/";
  private static final String QUERY_OR_FRAGMENT = PATH + "?";

  // Text, because a switch over these names makes a much larger class.
  private static final String DEFAULT_PORTS =
      " http:80 https:443 ws:80 wss:443 ftp:21 ssh:22 sftp:22 telnet:23 smtp:25 gopher:70"
          + " ldap:389 ldaps:636 ";

  /** Room for dozens of hosts. It bounds the work of reading the user's name again with each. */
  private static final int MAX_AUTHORITY = 4096;

  private final String scheme;
  private final String host;
  private final int port;
  private final int pathStart;
  private final int pathEnd;
  private final int queryEnd;

  private UrlParts(String scheme, String host, int port, int pathStart, int pathEnd, int queryEnd) {
    this.scheme = scheme;
    this.host = host;
    this.port = port;
    this.pathStart = pathStart;
    this.pathEnd = pathEnd;
    this.queryEnd = queryEnd;
  }

  /** Splits a URL. Returns null for anything else. */
  public static @Nullable UrlParts parse(String text) {
    int schemeEnd = text.indexOf("://");
    if (schemeEnd < 0 || !isScheme(text, schemeEnd)) {
      return null;
    }
    int userEnd = skip(text, schemeEnd + 3, USER);
    int hostStart = text.startsWith("@", userEnd) ? userEnd + 1 : schemeEnd + 3;
    int hostEnd =
        text.startsWith("[", hostStart)
            ? text.indexOf(']', hostStart) + 1
            : skip(text, hostStart, HOST);
    String host = hostEnd > hostStart ? UrlHosts.read(text.substring(hostStart, hostEnd)) : null;
    if (host == null) {
      return null;
    }
    int port = -1;
    int pathStart = text.startsWith(":", hostEnd) ? skip(text, hostEnd + 1, "") : hostEnd;
    if (pathStart > hostEnd + 1) {
      port = (int) Encodings.number(text, hostEnd + 1, pathStart, 10, 65535);
      if (port < 0) {
        return null;
      }
    }
    int pathEnd = skipPart(text, pathStart, "/", PATH);
    int queryEnd = skipPart(text, pathEnd, "?", QUERY_OR_FRAGMENT);
    if (skipPart(text, queryEnd, "#", QUERY_OR_FRAGMENT) < text.length()) {
      return null;
    }
    String scheme = text.substring(0, schemeEnd).toLowerCase(Locale.ROOT);
    return new UrlParts(scheme, host, port, pathStart, pathEnd, queryEnd);
  }

  /**
   * Splits a URL once for each host that it leads to. Besides what {@link #parse} takes, that may
   * be a {@code file} URL without a host, which leads to the local machine, or the URL of a
   * database with several. Returns nothing for anything else.
   */
  public static List<UrlParts> parseAll(String text) {
    UrlParts url = parse(text);
    int colon = text.indexOf(':');
    if (url != null || colon < 0 || !text.startsWith("/", colon + 1)) {
      return url == null ? List.of() : List.of(url);
    }
    String scheme = text.substring(0, colon);
    int end = pathStart(text);
    if (scheme.equalsIgnoreCase("file")) {
      url =
          end <= colon + 3 && text.startsWith("/", end)
              ? parse("file://localhost" + text.substring(end))
              : null;
      return url == null ? List.of() : List.of(url);
    }
    if (end < colon + 3 || end - colon > MAX_AUTHORITY) {
      return List.of();
    }
    int hosts = Math.max(colon + 3, text.lastIndexOf('@', end - 1) + 1);
    List<UrlParts> all = new ArrayList<>();
    for (String host : text.substring(hosts, end).split(",", -1)) {
      // The path and the query are read once, with the first host.
      url = parse(text.substring(0, hosts) + host + (all.isEmpty() ? text.substring(end) : ""));
      if (url == null || DEFAULT_PORTS.contains(" " + url.scheme + ":")) {
        return List.of();
      }
      all.add(url);
    }
    return all;
  }

  /** Returns where the path of a URL begins: after its hosts, if it has any. */
  private static int pathStart(String text) {
    int start = text.indexOf(':') + 1;
    return text.startsWith("//", start) ? firstOf("/?#", text, start + 2) : start;
  }

  private static int firstOf(String delimiters, String text, int from) {
    int at = from;
    while (at < text.length() && delimiters.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** Removes a URL's query and keeps its fragment. Other text is returned unchanged. */
  public static String withoutQuery(String text) {
    return parseAll(text).isEmpty()
        ? text
        : text.substring(0, firstOf("?#", text, 0)) + text.substring(firstOf("#", text, 0));
  }

  /** Ends a URL's path with a slash. Other text is returned unchanged. */
  public static String withTrailingSlash(String text) {
    int end = firstOf("?#", text, 0);
    return parseAll(text).isEmpty() || text.charAt(end - 1) == '/'
        ? text
        : text.substring(0, end) + "/" + text.substring(end);
  }

  /** Removes every slash from the end of a URL's path. Other text is returned unchanged. */
  public static String withoutTrailingSlash(String text) {
    if (parseAll(text).isEmpty()) {
      return text;
    }
    int start = pathStart(text);
    // Without a host, the path is all that there is.
    int least = start <= text.indexOf(':') + 3 ? start + 1 : start;
    int pathEnd = firstOf("?#", text, 0);
    int end = pathEnd;
    while (end > least && text.charAt(end - 1) == '/') {
      end--;
    }
    return text.substring(0, end) + text.substring(pathEnd);
  }

  /** The scheme, in lower case. */
  public String scheme() {
    return scheme;
  }

  /**
   * The host: percent-decoded, in lower case and without a trailing dot. An IPv6 address is in
   * brackets and in its canonical form.
   */
  public String host() {
    return host;
  }

  /** The written port, or -1. */
  public int port() {
    return port;
  }

  /** The written port, else the scheme's default, else -1. */
  public int effectivePort() {
    if (port >= 0) {
      return port;
    }
    int entry = DEFAULT_PORTS.indexOf(" " + scheme + ":");
    if (entry < 0) {
      return -1;
    }
    int start = entry + scheme.length() + 2;
    return Integer.parseInt(DEFAULT_PORTS, start, DEFAULT_PORTS.indexOf(' ', start), 10);
  }

  /** Whether the path is more than a slash. */
  public boolean hasPath() {
    return pathEnd - pathStart > 1;
  }

  /** Whether there is a query, even an empty one. */
  public boolean hasQuery() {
    return queryEnd > pathEnd;
  }

  /** Whether any common client would take the host for the local machine. */
  public boolean isLoopback() {
    return UrlHosts.isLoopback(host);
  }

  /** Whether the host is a global address however it is read, or the name of another machine. */
  public boolean isPublic() {
    return UrlHosts.isPublic(host);
  }

  /** Whether the host is the pattern, ignoring case, or a subdomain that {@code *.name} covers. */
  public boolean hostMatches(String pattern) {
    return UrlHosts.matches(host, pattern);
  }

  private static boolean isScheme(String text, int end) {
    for (int i = 1; i < end; i++) {
      char c = text.charAt(i);
      if (!Encodings.isAlphanumeric(c) && c != '+' && c != '-' && c != '.') {
        return false;
      }
    }
    return Encodings.isLetter(text.charAt(0));
  }

  /** Skips a part of the URL if its opening delimiter stands at {@code start}. */
  private static int skipPart(String text, int start, String delimiter, String symbols) {
    return text.startsWith(delimiter, start) ? skip(text, start + 1, symbols) : start;
  }

  /** Returns the end of a run of letters, digits, percent-escapes and the given symbols. */
  private static int skip(String text, int start, String symbols) {
    int i = start;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (Encodings.isAlphanumeric(c) || symbols.indexOf(c) >= 0) {
        i++;
      } else if (c == '%'
          && i + 3 <= text.length()
          && Encodings.number(text, i + 1, i + 3, 16, 0xFF) >= 0) {
        i += 3;
      } else {
        break;
      }
    }
    return i;
  }
}
