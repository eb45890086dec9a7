package dev.assay.spi;

import dev.assay.format.Emails;
import dev.assay.format.Encodings;
import dev.assay.format.Hostnames;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.LetterCase;
import dev.assay.scalar.Uuids;
import org.jspecify.annotations.Nullable;

/** The formats that a constraint can demand of text. */
public enum TextFormat {
  /** Not only white space. */
  NOT_BLANK("not-blank"),
  /** Not only white space, by {@link String#isBlank}. */
  NOT_BLANK_JAKARTA("not-blank/jakarta"),
  /** Starts with the argument. */
  PREFIX("prefix"),
  /** Ends with the argument. */
  SUFFIX("suffix"),
  /** Contains the argument. */
  FRAGMENT("fragment"),
  /** Has no capital letter. */
  LOWERCASE("lowercase"),
  /** Has no small letter. */
  UPPERCASE("uppercase"),
  /** An ASCII email address at a dotted domain. */
  EMAIL("email"),
  /** An email address as browsers take it. */
  EMAIL_HTML5("email/html5"),
  /** An email address, also with quotes or an address literal. */
  EMAIL_RFC5322("email/rfc5322"),
  /** An email address in any script. */
  EMAIL_UNICODE("email/unicode"),
  /** Any of those email addresses, or nothing. */
  EMAIL_JAKARTA("email/jakarta"),
  /** A host name. */
  HOSTNAME("hostname"),
  /** ASCII digits. */
  NUMERIC("numeric"),
  /** Hexadecimal digits. */
  HEX("hex"),
  /** Base64. */
  BASE64("base64"),
  /** Base64 in the alphabet for URLs. */
  BASE64_URL("base64url"),
  /** The three parts of a JSON Web Token. */
  JWT("jwt"),
  /** A UUID, of the version in the argument if there is one. */
  UUID("uuid");

  private static final String ANY = "[\\s\\S]*";
  private static final String HEX_DIGIT = "[0-9A-Fa-f]";
  private static final String URL_DIGIT = "[A-Za-z0-9_-]";

  private final String id;
  private final String issueName;

  TextFormat(String id) {
    this.id = id;
    int slash = id.indexOf('/');
    this.issueName = slash < 0 ? id : id.substring(0, slash);
  }

  /** Returns the format that generated code names so. */
  public static TextFormat ofId(String id) {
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

  /** Returns whether text has this format. The argument is empty unless the format takes one. */
  public boolean accepts(String text, String argument) {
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
      case UUID -> Uuids.hasVersion(Uuids.parse(text), argument);
    };
  }

  /** Returns the name of this format in JSON Schema, or null if it has none. */
  public @Nullable String schemaFormat() {
    // JSON Schema's "email" is RFC 5321's mailbox, which the other variants go beyond.
    boolean known = this == EMAIL || this == EMAIL_RFC5322 || this == HOSTNAME || this == UUID;
    return known ? issueName : null;
  }

  /**
   * Returns a regex that all text of this format matches as a whole, though it may match more. It
   * means the same in Java and in ECMA-262. Null if {@link #schemaFormat} says as much, or if no
   * regex can.
   */
  public @Nullable String pattern(String argument) {
    return switch (this) {
      // ECMA-262's \s is within Assay's white space, which also has these controls.
      case NOT_BLANK -> notOnly("\\s\\x1c-\\x1f\\x85");
      case NOT_BLANK_JAKARTA ->
          notOnly(
              "\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000");
      case PREFIX -> literal("", argument, ANY);
      case SUFFIX -> literal(ANY, argument, "");
      case FRAGMENT -> literal(ANY, argument, ANY);
      case LOWERCASE -> "[^A-Z]*";
      case UPPERCASE -> "[^a-z]*";
      case EMAIL, EMAIL_RFC5322, HOSTNAME -> null;
      case EMAIL_HTML5, EMAIL_UNICODE -> "[^@]+@[^@]+";
      case EMAIL_JAKARTA -> "(?:[\\s\\S]+@[^@]+)?";
      case NUMERIC -> "[0-9]+";
      case HEX -> HEX_DIGIT + "+";
      case BASE64 -> "(?:%1$s{4})*(?:%1$s{2}==|%1$s{3}=)?".formatted("[A-Za-z0-9+/]");
      case BASE64_URL -> "(?:%1$s{4})*(?:%1$s{2}(?:==)?|%1$s{3}=?)?".formatted(URL_DIGIT);
      case JWT -> "%1$s+\\.%1$s+\\.%1$s*".formatted(URL_DIGIT);
      case UUID ->
          argument.isEmpty()
              ? null
              : "%1$s{8}-%1$s{4}-%2$s%1$s{3}-[89ABab]%1$s{3}-%1$s{12}"
                  .formatted(HEX_DIGIT, argument);
    };
  }

  private static String notOnly(String space) {
    return "[%1$s]*[^%1$s]%2$s".formatted(space, ANY);
  }

  private static @Nullable String literal(String before, String text, String after) {
    StringBuilder regex = new StringBuilder(before);
    for (int c : text.codePoints().toArray()) {
      if (Character.getType(c) == Character.SURROGATE) {
        // A lone surrogate can match half of a code point in the text, which no regex can express.
        return null;
      }
      regex.append("\\^$.*+?()[]{}|/".indexOf(c) < 0 ? "" : "\\").appendCodePoint(c);
    }
    return regex.append(after).toString();
  }
}
