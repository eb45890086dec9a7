package dev.assay.springboot;

import dev.assay.Issue;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.context.MessageSource;

/** Looks the keys that Assay's own bundles lack up in the application's {@code MessageSource}. */
final class MessageKeys {
  private static final Pattern KEY = Pattern.compile("\\{([\\w-]+(?:\\.[\\w-]+)+)}");
  private static final Pattern PARAM = Pattern.compile("\\{(\\w+)}");

  private MessageKeys() {}

  /** Returns the issue's message. Only one that is nothing but a key is looked up, never input. */
  static String resolve(Issue issue, MessageSource messages, Locale locale) {
    Matcher key = KEY.matcher(issue.message());
    String text = key.matches() ? messages.getMessage(key.group(1), null, null, locale) : null;
    return text == null
        ? issue.message()
        : PARAM
            .matcher(text)
            .replaceAll(
                param ->
                    Matcher.quoteReplacement(
                        issue.params().getOrDefault(param.group(1), param.group()).toString()));
  }
}
