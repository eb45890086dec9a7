package dev.assay.processor.lower;

import dev.assay.processor.model.Call;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Encoders;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Pairs each reader that an annotation asks for with the way to write what it reads. */
public final class Writers {
  private Writers() {}

  /** Returns the call that gives a value's encoder, or null if it is written as its type is. */
  public static @Nullable Call of(TypeUse use) {
    Call reader = use.checks().reader();
    if (reader == null) {
      return null;
    }
    return switch (reader.method()) {
      case "patterned" -> new Call(Encoders.class, reader.method(), reader.arguments());
      case "rounded", "networkText", "canonicalNetwork" -> null;
      default -> throw new IllegalStateException("no way to write is known for " + reader);
    };
  }

  /** Returns a value's date pattern if that asks for a part that its type lacks; otherwise null. */
  public static @Nullable String unprintablePattern(TypeUse use) {
    Call writer = of(use);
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
                  : (TemporalAccessor) Call.of(type, "from", moment).invoke(),
              new StringBuilder());
      return null;
    } catch (DateTimeException lacksPart) {
      return pattern;
    }
  }
}
