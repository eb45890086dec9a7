package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Issues;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpRequest;
import org.springframework.util.StringUtils;

/**
 * All that a client has sent, to tell whether some JSON came from it. The comparison goes word by
 * word, since a handler may have cut the JSON out of the request, decoded it, or written it anew.
 */
final class RequestContent {
  /** The request's attribute for the body as Spring has read it. */
  static final String BODY = RequestContent.class.getName() + ".body";

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");
  private static final Pattern ESCAPE = Pattern.compile("\\\\++(?:u(\\p{XDigit}{4})|[bfnrt])?");
  private static final Pattern BASE64 = Pattern.compile("[\\w+/-]{2,}+");

  private final List<String> texts = new ArrayList<>();

  /**
   * How much text the part of the body that could not be inspected may hold; -1 if there is none.
   */
  private long unseenLength = -1;

  private final Set<String> bodyWords = new HashSet<>();
  private boolean bodyIsRaw;

  /**
   * Collects the text of a request.
   *
   * @param form the fields of a form in the body
   * @param body what Spring has made of any other body, or null if it has not read one
   */
  RequestContent(HttpRequest request, Map<String, List<String>> form, @Nullable Object body) {
    HttpHeaders headers = request.getHeaders();
    headers.forEach((name, values) -> texts.addAll(values));
    URI uri = request.getURI();
    texts.addAll(List.of(StringUtils.tokenizeToStringArray(uri.getRawPath(), "/;=")));
    if (uri.getRawQuery() != null) {
      texts.addAll(List.of(uri.getRawQuery().split("[&=]", -1)));
    }
    String type = Objects.requireNonNullElse(headers.getFirst(HttpHeaders.CONTENT_TYPE), "");
    boolean chunked = headers.getFirst(HttpHeaders.TRANSFER_ENCODING) != null;
    if (type.startsWith("multipart/")) {
      unseenLength = Long.MAX_VALUE;
    } else if (body != null || !form.isEmpty()) {
      BodyTexts found = new BodyTexts(body == null ? form : body);
      texts.addAll(found.texts());
      found.texts().stream().flatMap(RequestContent::words).forEach(bodyWords::add);
      unseenLength = found.isComplete() ? -1 : Long.MAX_VALUE;
      bodyIsRaw = body instanceof CharSequence || body instanceof byte[];
    } else if (chunked || !type.isEmpty() || headers.getContentLength() > 0) {
      // Only plain JSON is known to be no longer than the body. Anything else may be compressed.
      boolean plain =
          type.contains("json") && headers.getFirst(HttpHeaders.CONTENT_ENCODING) == null;
      unseenLength =
          plain && headers.getContentLength() >= 0 ? headers.getContentLength() : Long.MAX_VALUE;
    } else if (!Set.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.getMethod())) {
      unseenLength = 0;
    }
  }

  /** Returns whether a stream or a file, whose content is not known, may have held the body. */
  boolean mayBeStreamed() {
    return unseenLength > 0 || bodyIsRaw;
  }

  /** Returns whether each key and value in some JSON occurs in the request. */
  boolean mayContain(String json) {
    if (json.length() <= unseenLength) {
      return true;
    }
    List<String> decoded = texts.stream().flatMap(RequestContent::decodings).toList();
    Set<String> missing = new HashSet<>(words(json).toList());
    missing.remove("null");
    if (missing.isEmpty()) {
      return decoded.stream()
          .anyMatch(text -> json.isBlank() ? text.isBlank() : text.contains(json.strip()));
    }
    decoded.stream().flatMap(RequestContent::words).forEach(missing::remove);
    return missing.isEmpty();
  }

  /**
   * Returns whether some JSON is the body merged into other data, as by a PATCH, and the body names
   * each key that has an issue. A key that the body has set to null may be gone from the JSON.
   */
  boolean isMergedInto(String json, Issues issues) {
    Set<String> keys = new HashSet<>();
    for (Issue issue : issues) {
      issue.path().segments().stream()
          .filter(String.class::isInstance)
          .forEach(key -> words(key.toString()).forEach(keys::add));
    }
    Set<String> others = new HashSet<>(bodyWords);
    others.remove("null");
    others.removeAll(keys);
    words(json).forEach(others::remove);
    boolean malformed = keys.isEmpty() && !issues.get(0).code().equals(Issue.CUSTOM);
    return !bodyWords.isEmpty() && !malformed && bodyWords.containsAll(keys) && others.isEmpty();
  }

  /** Returns a text as it is, without percent-encoding, and with its runs of Base64 decoded. */
  private static Stream<String> decodings(String text) {
    return Stream.of(text, withoutPercents(text))
        .distinct()
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each),
                    BASE64.matcher(each).results().flatMap(RequestContent::fromBase64)));
  }

  private static String withoutPercents(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }

  private static Stream<String> fromBase64(MatchResult run) {
    String standard = run.group().replace('-', '+').replace('_', '/');
    return standard.length() % 4 == 1
        ? Stream.empty()
        : Stream.of(new String(Base64.getDecoder().decode(standard), StandardCharsets.UTF_8))
            .filter(text -> !text.isBlank());
  }

  private static Stream<String> words(String text) {
    String unescaped =
        ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    escape.group(1) == null
                        ? " "
                        : Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(escape.group(1), 16))));
    return WORD.matcher(unescaped).results().map(MatchResult::group);
  }
}
