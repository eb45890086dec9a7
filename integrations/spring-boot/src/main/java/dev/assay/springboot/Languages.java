package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Issues;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.RequestContextHolder;

/** Chooses the language of messages. */
final class Languages {
  /** Each language that is tried costs a look-up of its bundles, and the client writes the list. */
  private static final int MAX_TRIED = 8;

  private Languages() {}

  /** Returns the issues in the language of the servlet request on this thread, if there is one. */
  static Issues localize(List<Issue> issues) {
    return RequestContextHolder.getRequestAttributes() == null
        ? Issues.of(issues)
        : Issues.of(issues).localized(ServletLanguages.current());
  }

  /** Returns the first of a client's languages that has messages; English if it names none. */
  static Locale best(List<Locale> accepted) {
    return accepted.stream()
        .limit(MAX_TRIED)
        .filter(Languages::hasMessages)
        .findFirst()
        .orElse(accepted.isEmpty() ? Locale.ENGLISH : accepted.get(0));
  }

  static Locale best(HttpHeaders headers) {
    try {
      return best(headers.getAcceptLanguageAsLocales());
    } catch (IllegalArgumentException malformed) {
      return Locale.ENGLISH;
    }
  }

  static boolean hasMessages(Locale locale) {
    Issue sample = Argument.REQUIRED;
    return locale.getLanguage().equals(Locale.ENGLISH.getLanguage())
        || !sample.message(locale).equals(sample.message(Locale.ENGLISH));
  }
}
