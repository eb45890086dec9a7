package dev.assay.processor.lower;

import dev.assay.processor.model.Call;
import dev.assay.processor.model.TypeUse;
import java.lang.reflect.InvocationTargetException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Finds a date pattern that can be read but not written. */
public final class Writers {
  private Writers() {}

  /** Returns a value's date pattern if that asks for a part that its type lacks; otherwise null. */
  public static @Nullable String unprintablePattern(TypeUse use) {
    Call<?> writer = use.checks().writer();
    if (writer == null || !writer.method().equals("patterned")) {
      return null;
    }
    Class<?> type = (Class<?>) writer.arguments().get(0);
    String pattern = (String) writer.arguments().get(1);
    // An instant is printed as its time in UTC.
    TemporalAccessor moment = Instant.EPOCH.atZone(ZoneOffset.UTC);
    try {
      DateTimeFormatter.ofPattern(pattern)
          .formatTo(
              type == Instant.class
                  ? moment
                  : (TemporalAccessor)
                      type.getMethod("from", TemporalAccessor.class).invoke(null, moment),
              new StringBuilder());
      return null;
    } catch (DateTimeException | InvocationTargetException lacksPart) {
      return pattern;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " is no date or time", e);
    }
  }
}
