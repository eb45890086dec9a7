package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.IssueLog;
import dev.assay.format.Emails;
import dev.assay.format.Encodings;
import dev.assay.format.Hostnames;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Uuids;
import dev.assay.spi.Collector;
import dev.assay.spi.Rule;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

/**
 * A form that text has or lacks, with one issue for it.
 *
 * @param kind an index of {@link #NAMES}
 * @param format the name that issues give it
 * @param key its message
 * @param argument the fragment or the version that the form takes, or else empty
 */
public record TextFormat(int kind, String format, String key, String argument) implements Rule {
  /** What follows a slash names a variant, which has the same issue. */
  private static final List<String> NAMES =
      List.of(
          "not-blank",
          "prefix",
          "suffix",
          "fragment",
          "lowercase",
          "uppercase",
          "email",
          "email/html5",
          "email/rfc5322",
          "email/unicode",
          "hostname",
          "numeric",
          "hex",
          "base64",
          "base64url",
          "jwt",
          "uuid",
          "not-blank/jakarta",
          "email/jakarta");

  public static Rule of(String name, String argument) {
    int kind = NAMES.indexOf(name);
    if (kind < 0) {
      throw new IllegalArgumentException(
          "The format "
              + name
              + " is from a newer assay-processor; upgrade assay-runtime to match");
    }
    String format = name.contains("/") ? name.substring(0, name.indexOf('/')) : name;
    return new TextFormat(kind, format, "format." + format, argument);
  }

  @Override
  public void check(String text, Collector issues) {
    // The two commonest are told apart here, where the JIT compiler still knows the kind.
    if (!(kind == 0
        ? !Blanks.isBlank(text)
        : kind == 6 ? Emails.isPractical(text) : accepts(text))) {
      report(text, (IssueLog) issues);
    }
  }

  @Override
  public void check(Object value, Collector issues) {
    if (!(value instanceof UUID id ? hasVersion(id) : accepts(value.toString()))) {
      report(value, (IssueLog) issues);
    }
  }

  private boolean accepts(String text) {
    return switch (kind) {
      case 0 -> !Blanks.isBlank(text);
      case 1 -> text.startsWith(argument);
      case 2 -> text.endsWith(argument);
      case 3 -> text.contains(argument);
      case 4 -> Cases.lower(text).equals(text);
      case 5 -> Cases.upper(text).equals(text);
      case 6 -> Emails.isPractical(text);
      case 7 -> Emails.isHtml5(text);
      case 8 -> Emails.isRfc5322(text);
      case 9 -> Emails.isUnicode(text);
      case 10 -> Hostnames.isValid(text);
      case 11 -> Encodings.isNumeric(text);
      case 12 -> Encodings.isHex(text);
      case 13 -> Encodings.isBase64(text, false);
      case 14 -> Encodings.isBase64(text, true);
      case 15 -> Encodings.isJwt(text);
      case 16 -> isUuid(text);
      case 17 -> !text.isBlank();
      default -> text.isEmpty() || Emails.isRfc5322(text) || Emails.isUnicode(text);
    };
  }

  private boolean isUuid(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    UUID id = Uuids.parse(bytes, 0, bytes.length);
    return id != null && hasVersion(id);
  }

  private boolean hasVersion(UUID id) {
    // Only the variant of RFC 9562 has versions.
    return argument.isEmpty() || (id.variant() == 2 && id.version() == argument.charAt(0) - '0');
  }

  private void report(Object value, IssueLog log) {
    if (argument.isEmpty()) {
      log.report(Issue.INVALID_FORMAT, key, value, "format", format);
    } else if (format.equals("uuid")) {
      Integer version = Integer.valueOf(argument);
      log.report(
          Issue.INVALID_FORMAT, key + ".version", value, "format", format, "version", version);
    } else {
      log.report(Issue.INVALID_FORMAT, key, value, "format", format, format, argument);
    }
  }
}
