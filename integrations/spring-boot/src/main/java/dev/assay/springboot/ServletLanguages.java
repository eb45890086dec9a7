package dev.assay.springboot;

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

/** Finds the language of a servlet's request. */
final class ServletLanguages {
  private ServletLanguages() {}

  /** Returns the language of the current request, or English outside of one. */
  static Locale current() {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
        ? of(current.getRequest())
        : Locale.ENGLISH;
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
            String accepted = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
            return Languages.best(
                accepted == null || accepted.isBlank()
                    ? List.of()
                    : Collections.list(request.getLocales()));
          }
        };
    LocaleResolver resolver = RequestContextUtils.getLocaleResolver(request);
    return resolver == null ? negotiated.getLocale() : resolver.resolveLocale(negotiated);
  }
}
