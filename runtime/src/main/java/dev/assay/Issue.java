package dev.assay;

import dev.assay.engine.IssueAccess;
import dev.assay.report.Message;
import dev.assay.report.Renderings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One reason why a value is not valid: a stable code, a path, parameters and a message. */
public final class Issue implements Serializable {
  /** Absent, or null where null is not allowed. */
  public static final String REQUIRED = "required";

  /** Another kind of value. */
  public static final String INVALID_TYPE = "invalid_type";

  /** Under a bound or a size. */
  public static final String TOO_SMALL = "too_small";

  /** Over a bound or a size. */
  public static final String TOO_BIG = "too_big";

  /** Not a multiple of the step. */
  public static final String NOT_MULTIPLE = "not_multiple";

  /** Too many digits. */
  public static final String TOO_PRECISE = "too_precise";

  /** Text of the wrong form, which the parameter {@code format} names. */
  public static final String INVALID_FORMAT = "invalid_format";

  /** The form of a date, but no such day. */
  public static final String INVALID_DATE = "invalid_date";

  /** The form of a time, but no such time. */
  public static final String INVALID_TIME = "invalid_time";

  /** A date and time without the offset that it needs. */
  public static final String MISSING_OFFSET = "missing_offset";

  /** Not among the allowed values, or against a policy. */
  public static final String NOT_ALLOWED = "not_allowed";

  /** A key that the record does not have. */
  public static final String UNKNOWN_FIELD = "unknown_field";

  /** A key or an item given twice. */
  public static final String DUPLICATE = "duplicate";

  /** No member of an untagged union fits; see {@link #causes()}. */
  public static final String NO_MATCH = "no_match";

  /** Refused by the user's own code. */
  public static final String CUSTOM = "custom";

  /** Malformed input. It is the only issue. */
  public static final String SYNTAX = "syntax";

  /** A limit ended the parse. It is the last issue. */
  public static final String LIMIT = "limit";

  /** A warning: the input gave a component that is {@code @Deprecated}. */
  public static final String DEPRECATED = "deprecated";

  /** A warning: an unknown name or tag was read as the {@code @Fallback}. */
  public static final String FALLBACK = "fallback";

  private static final long serialVersionUID = 1;

  static {
    IssueAccess.install(
        new IssueAccess() {
          @Override
          protected Issue create(
              Message message, Object[] path, Issue[] causes, @Nullable String location) {
            Issues behind = causes.length == 0 ? Issues.NONE : new Issues(causes);
            return new Issue(message, new IssuePath(path), behind, location, Locale.ENGLISH);
          }

          @Override
          protected Message messageOf(Issue issue) {
            return issue.message;
          }
        });
  }

  /** The code, the parameters and what the message is made from. */
  private final Message message;

  /** Where the value is. */
  private final IssuePath path;

  /** The issues behind this one. */
  private final Issues causes;

  /** Where the value is in its source, or null. */
  private final @Nullable String location;

  /** The language of {@link #message()}. */
  private final Locale locale;

  Issue(Message message, IssuePath path, Issues causes, @Nullable String location, Locale locale) {
    this.message = message;
    this.path = path;
    this.causes = causes;
    this.location = location;
    this.locale = locale;
  }

  /**
   * Returns an issue at the root. The message is plain text, except that {@code {name}} stands for
   * a parameter given with {@link #withParam}, and that a whole message such as {@code {my.key}} is
   * looked up in the {@code AssayMessages} bundle.
   */
  public static Issue of(String code, String message) {
    return new Issue(
        Message.literal(code, message), IssuePath.ROOT, Issues.NONE, null, Locale.ENGLISH);
  }

  /** Returns what is wrong, for programs: one of the constants of this class, or the user's own. */
  public String code() {
    return message.code();
  }

  /** Returns where the value is, by the names that the input uses. */
  public IssuePath path() {
    return path;
  }

  /** Returns the facts in the message, such as {@code min} and {@code actual}. */
  public Map<String, Object> params() {
    return message.params();
  }

  /** Returns what is wrong, for people: in English, unless {@link Issues#localized} chose. */
  public String message() {
    return message(locale);
  }

  /** Returns the message in a language, or in English if there is none in that language. */
  public String message(Locale locale) {
    return message.render(locale);
  }

  /** Returns the issues behind this one, such as those of each member of a union. */
  public Issues causes() {
    return causes;
  }

  /** Returns the line, variable or row that the value came from, where the source knows it. */
  public Optional<String> location() {
    return Optional.ofNullable(location);
  }

  /**
   * Returns this issue moved under a field: {@code city} at {@code address} is {@code
   * address.city}.
   */
  public Issue at(String field) {
    return under(Objects.requireNonNull(field));
  }

  /** Returns this issue moved under an index: {@code sku} at 2 is {@code [2].sku}. */
  public Issue at(int index) {
    return under(index);
  }

  /** Returns this issue with a parameter added or replaced. It is serializable if the value is. */
  public Issue withParam(String name, Object value) {
    return new Issue(
        message.withParam(name, Objects.requireNonNull(value)), path, causes, location, locale);
  }

  /** Returns this issue with another {@link #location()}. */
  public Issue withLocation(String location) {
    return new Issue(message, path, causes, Objects.requireNonNull(location), locale);
  }

  /** Returns this issue with further causes. */
  public Issue causedBy(Issue... more) {
    List<Issue> all = new ArrayList<>(causes);
    Collections.addAll(all, more);
    return new Issue(message, path, Issues.of(all), location, locale);
  }

  /**
   * Returns {@code code}, {@code path}, {@code message} and {@code params}, and {@code location}
   * and {@code causes} where there are any, ready for a JSON library.
   */
  public Map<String, Object> toMap() {
    return Renderings.map(this);
  }

  Issue localized(Locale language) {
    return new Issue(message, path, causes.localized(language), location, language);
  }

  private Issue under(Object segment) {
    List<Issue> moved = new ArrayList<>();
    for (Issue cause : causes) {
      moved.add(cause.under(segment));
    }
    return new Issue(message, path.under(segment), Issues.of(moved), location, locale);
  }

  /** Compares the code, path, parameters, message, causes and location. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Issue that && facts().equals(that.facts());
  }

  @Override
  public int hashCode() {
    return code().hashCode() * 31 + path.hashCode();
  }

  private List<Object> facts() {
    return List.of(code(), path, params(), message(), causes, location());
  }

  /** Returns the path, the message and the location, on one line. */
  @Override
  public String toString() {
    return Renderings.line(this, false);
  }
}
