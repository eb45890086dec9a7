package dev.assay.rule;

import dev.assay.format.Emails;
import dev.assay.format.Encodings;
import dev.assay.format.Hostnames;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.LetterCase;
import dev.assay.scalar.Uuids;
import org.jspecify.annotations.Nullable;

/** The formats that a constraint can demand of text. */
public enum TextFormat {
  NOT_BLANK("not-blank"),
  NOT_BLANK_JAKARTA("not-blank/jakarta"),
  PREFIX("prefix"),
  SUFFIX("suffix"),
  FRAGMENT("fragment"),
  LOWERCASE("lowercase"),
  UPPERCASE("uppercase"),
  EMAIL("email"),
  EMAIL_HTML5("email/html5"),
  EMAIL_RFC5322("email/rfc5322"),
  EMAIL_UNICODE("email/unicode"),
  EMAIL_JAKARTA("email/jakarta"),
  HOSTNAME("hostname"),
  NUMERIC("numeric"),
  HEX("hex"),
  BASE64("base64"),
  BASE64_URL("base64url"),
  JWT("jwt"),
  UUID("uuid");

  private final String id;
  private final String issueName;

  TextFormat(String id) {
    this.id = id;
    int slash = id.indexOf('/');
    this.issueName = slash < 0 ? id : id.substring(0, slash);
  }

  /** Returns the format that generated code names so. */
  public static TextFormat withId(String id) {
    for (TextFormat format : values()) {
      if (format.id.equals(id)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "The format " + id + " is from a newer assay-processor; upgrade assay-runtime to match");
  }

  /** Returns the name in generated code. What follows a slash names a variant. */
  public String id() {
    return id;
  }

  /** Returns the name in issues, which all variants of a format share. */
  public String issueName() {
    return issueName;
  }

  /** The argument is the prefix, suffix, fragment or UUID version to demand, or else empty. */
  boolean accepts(String text, String argument) {
    return switch (this) {
      case NOT_BLANK -> !Blanks.isBlank(text);
      case NOT_BLANK_JAKARTA -> !text.isBlank();
      case PREFIX -> text.startsWith(argument);
      case SUFFIX -> text.endsWith(argument);
      case FRAGMENT -> text.contains(argument);
      case LOWERCASE -> LetterCase.lower(text).equals(text);
      case UPPERCASE -> LetterCase.upper(text).equals(text);
      case EMAIL -> Emails.isPractical(text);
      case EMAIL_HTML5 -> Emails.isHtml5(text);
      case EMAIL_RFC5322 -> Emails.isRfc5322(text);
      case EMAIL_UNICODE -> Emails.isUnicode(text);
      case EMAIL_JAKARTA -> text.isEmpty() || Emails.isRfc5322(text) || Emails.isUnicode(text);
      case HOSTNAME -> Hostnames.isValid(text);
      case NUMERIC -> Encodings.isNumeric(text);
      case HEX -> Encodings.isHex(text);
      case BASE64 -> Encodings.isBase64(text, false);
      case BASE64_URL -> Encodings.isBase64(text, true);
      case JWT -> Encodings.isJwt(text);
      case UUID -> isUuidOfVersion(Uuids.parse(text), argument);
    };
  }

  /** An empty version allows any. Only the variant of RFC 9562 has versions. */
  static boolean isUuidOfVersion(java.util.@Nullable UUID id, String version) {
    return id != null
        && (version.isEmpty() || (id.variant() == 2 && id.version() == version.charAt(0) - '0'));
  }
}
