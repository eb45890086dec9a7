package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Issues;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Chooses the language of messages. */
final class Languages {
  /** Each language that is tried costs a look-up of its bundles, and the client writes the list. */
  private static final int MOST_TRIED = 8;

  private Languages() {}

  /** Returns the issues in the language of the current request. */
  static Issues localize(List<Issue> issues) {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
        ? Issues.of(issues).localized(of(current.getRequest()))
        : Issues.of(issues);
  }

  /**
   * The application's resolver decides. Where it falls back on the request, it gets the best
   * language that has messages, in place of the first one named or that of the server's machine.
   */
  static Locale of(HttpServletRequest request) {
    HttpServletRequest negotiated =
        new HttpServletRequestWrapper(request) {
          @Override
          public Locale getLocale() {
            return bestAccepted(request);
          }
        };
    LocaleResolver resolver = RequestContextUtils.getLocaleResolver(request);
    return resolver == null ? negotiated.getLocale() : resolver.resolveLocale(negotiated);
  }

  private static Locale bestAccepted(HttpServletRequest request) {
    String accepted = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
    if (accepted == null || accepted.isBlank()) {
      return Locale.ENGLISH;
    }
    return Collections.list(request.getLocales()).stream()
        .limit(MOST_TRIED)
        .filter(Languages::hasMessages)
        .findFirst()
        .orElseGet(request::getLocale);
  }

  private static boolean hasMessages(Locale locale) {
    Issue sample = Argument.REQUIRED;
    return locale.getLanguage().equals(Locale.ENGLISH.getLanguage())
        || !sample.message(locale).equals(sample.message(Locale.ENGLISH));
  }
}
