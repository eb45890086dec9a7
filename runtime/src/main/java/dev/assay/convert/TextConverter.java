package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.AsciiReader;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.DatePattern;
import dev.assay.scalar.DurationShorthand;
import dev.assay.scalar.Fault;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.Descriptor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a type that is written as text, such as a UUID or a date.
 *
 * @param pattern the {@code @DatePattern} to read by, or null for the type's standard form
 * @param <T> the type of the value
 */
public record TextConverter<T>(Class<T> type, ScalarType kind, @Nullable DatePattern pattern)
    implements Converter<T>, AsciiReader {
  @Override
  public @Nullable T read(SourceReader in) {
    Object value = pattern == null ? in.tryRead(this) : null;
    return type.cast(value != null ? value : convert(in));
  }

  @Override
  public @Nullable Object read(byte[] text, int from, int to) {
    Object value = StandardForms.parseAscii(kind, text, from, to);
    return value instanceof Fault ? null : value;
  }

  private @Nullable Object convert(SourceReader in) {
    Object instance = in.tryReadInstance(type);
    return instance != null ? instance : convert(in, in.take());
  }

  /** Converts a value that has been taken from the source. */
  @Nullable T convert(SourceReader in, @Nullable Object value) {
    String text =
        kind == ScalarType.CHARACTER ? Conversions.string(in, value) : Conversions.text(in, value);
    if (text == null) {
      if (value instanceof Number || value instanceof NumberLiteral) {
        sayExpectedForm(in.context);
      }
      return null;
    }
    String written = value instanceof String given ? given : text;
    if (kind == ScalarType.PATTERN && written.length() > StandardForms.MAX_PATTERN) {
      in.context.report(
          Issue.TOO_BIG, "text.max", written.length(), "max", StandardForms.MAX_PATTERN);
      return null;
    }
    boolean base64 = kind == ScalarType.BYTES && in.coerces();
    Object parsed =
        base64
            ? parseBase64(written, in.mayBeUrlDecoded(), false)
            : parse(kind == ScalarType.PATTERN ? written : text, false);
    if (parsed == Fault.FORMAT && in.coerces() && kind != ScalarType.PATTERN) {
      parsed = base64 ? parseBase64(written, in.mayBeUrlDecoded(), true) : parse(text, true);
      in.context.newerForms +=
          kind == ScalarType.DURATION && DurationShorthand.isSingleUnit(text) ? 0 : 1;
    }
    if (parsed instanceof Fault fault) {
      report(fault, text, in.context);
      advise(written, in);
      return null;
    }
    return type.cast(parsed);
  }

  private Object parse(String text, boolean coerces) {
    if (pattern != null) {
      return pattern.parse(text, coerces);
    }
    Object parsed = StandardForms.parse(kind, text);
    String standard = parsed == Fault.FORMAT && coerces ? Spellings.standardize(kind, text) : null;
    return standard == null ? parsed : StandardForms.parse(kind, standard);
  }

  /** A space at either end may be a plus sign that was lost, and trimming it would lose bytes. */
  private Object parseBase64(String text, boolean mayBeUrlDecoded, boolean respells) {
    String trimmed = Blanks.trim(text);
    boolean mayHaveLostPlus =
        text.startsWith(" ") || (text.endsWith(" ") && !trimmed.endsWith("="));
    return mayHaveLostPlus && mayBeUrlDecoded
        ? Fault.FORMAT
        : parse(trimmed, respells && !mayHaveLostPlus);
  }

  private void report(Fault fault, String text, ParseContext context) {
    if (fault == Fault.DATE || fault == Fault.TIME) {
      String code = fault == Fault.DATE ? Issue.INVALID_DATE : Issue.INVALID_TIME;
      context.report(code, code, text);
    } else if (fault == Fault.OFFSET) {
      context.report(Issue.MISSING_OFFSET, Issue.MISSING_OFFSET, text);
    } else {
      String key = fault == Fault.ZONE_NAME ? "format.zone-name" : formatKey();
      context.report(Issue.INVALID_FORMAT, key, text, "format", kind.format());
      addPattern(context);
    }
  }

  private void sayExpectedForm(ParseContext context) {
    context.hint(formatKey());
    addPattern(context);
  }

  private String formatKey() {
    return pattern != null ? "format.date-pattern" : "format.".concat(kind.format());
  }

  private void addPattern(ParseContext context) {
    if (pattern != null) {
      context.addParam(context.count() - 1, "pattern", pattern.toString());
      if (!pattern.locale().equals(Locale.ENGLISH)) {
        context.addParam(context.count() - 1, "locale", pattern.locale().toLanguageTag());
      }
      if (pattern.baseYear() != 0) {
        context.addParam(context.count() - 1, "baseYear", pattern.baseYear());
      }
    }
  }

  /** Names the likely cause of text that was refused, where the message's example would not. */
  private void advise(String written, SourceReader in) {
    String text = kind == ScalarType.BYTES ? written.replace(' ', '+') : Blanks.trim(written);
    int space = text.lastIndexOf(' ');
    String withPlus = space < 0 ? text : text.substring(0, space) + '+' + text.substring(space + 1);
    if (written.indexOf(' ') >= 0
        && withPlus.indexOf('+') >= 0
        && !(parse(withPlus, true) instanceof Fault)) {
      in.context.hint("hint.plus");
    } else if ((kind == ScalarType.UUID || kind == ScalarType.BYTES || kind == ScalarType.URI)
        && !in.coerces()
        && !(parse(written, true) instanceof Fault)) {
      in.context.hint(kind == ScalarType.URI ? "hint.url" : "hint.".concat(kind.format()));
    }
  }

  @Override
  public Descriptor descriptor() {
    Descriptor value = Descriptor.of(type);
    DatePattern written = pattern;
    return written == null
        ? value
        : value.with(visitor -> visitor.datePattern(written.pattern(), written.formatter()));
  }
}
