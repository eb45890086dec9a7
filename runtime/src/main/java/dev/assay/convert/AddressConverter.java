package dev.assay.convert;

import dev.assay.engine.SourceReader;
import dev.assay.format.Phones;
import dev.assay.format.UrlRepair;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * Reads a URL or a phone number, which a rule then judges. Coercion first rewrites the spellings
 * that people use, so the rule and the program see only the standard one.
 *
 * @param <T> {@code String}, or for a URL also {@code URI}
 */
public record AddressConverter<T>(Class<T> type, boolean url) implements Converter<T> {
  @Override
  public @Nullable T read(SourceReader in) {
    if (type == String.class) {
      String text = in.readString();
      return text == null || !in.coerces() ? type.cast(text) : type.cast(standard(text, in));
    }
    Object value = in.tryReadInstance(type);
    if (value != null) {
      return type.cast(value);
    }
    value = in.take();
    if (in.coerces() && value instanceof String text) {
      value = standard(text, in);
    }
    return new TextConverter<>(type, ScalarType.URI, null).convert(in, value);
  }

  private String standard(String text, SourceReader in) {
    // A space before a number may be a plus sign that a form has lost, so that is not trimmed.
    String standard = url ? UrlRepair.repaired(Blanks.trim(text)) : Phones.withoutSeparators(text);
    // 0.1.0 already trimmed a URI, so trimming one does not count as a newer form.
    in.context.newerForms +=
        standard.equals(type == String.class ? text : Blanks.trim(text)) ? 0 : 1;
    return standard;
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(type);
  }
}
