package dev.assay.spi;

import dev.assay.Encoder;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.report.JsonText;
import dev.assay.schema.SchemaLinker;
import dev.assay.write.ConfiguredEncoder;
import dev.assay.write.ContainerEncoder;
import dev.assay.write.Documents;
import dev.assay.write.FlatForms;
import dev.assay.write.Setting;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every encoder extends.
 *
 * @param <T> the type of the values
 */
public abstract non-sealed class BaseEncoder<T> implements Encoder<T> {
  private static final long serialVersionUID = 1;

  /** For generated encoders. */
  protected BaseEncoder() {}

  /** Returns an encoder as a {@code BaseEncoder}, which every encoder is. */
  public static <T> BaseEncoder<T> from(Encoder<T> encoder) {
    return (BaseEncoder<T>) Objects.requireNonNull(encoder);
  }

  /** Writes one value, or throws if it cannot be written, for example because it is null. */
  public abstract void write(@Nullable T value, Output out);

  /**
   * Returns the parser that reads what this writes, or a parser of any value if that is not known.
   */
  public Parser<?> parser() {
    return Primitives.any();
  }

  /** Describes what is written, with this encoder's settings. */
  public final Descriptor descriptor() {
    return new OutputView(ConfiguredEncoder.settingsOf(this))
        .ofPosition(BaseParser.from(parser()).descriptor());
  }

  /** Returns the encoder of this generic record for other type arguments. */
  public BaseEncoder<?> withArguments(List<Encoder<?>> arguments) {
    return this;
  }

  @Override
  public final String toJson(T value) {
    return Documents.json(this, value);
  }

  @Override
  public final byte[] toJsonBytes(T value) {
    return Documents.jsonBytes(this, value);
  }

  @Override
  public final void writeJson(T value, OutputStream out) {
    Documents.writeJson(this, value, out);
  }

  @Override
  public final void writeLines(Stream<? extends T> values, OutputStream out) {
    Documents.writeAll(this, values, out, true);
  }

  @Override
  public final void writeArray(Stream<? extends T> values, OutputStream out) {
    Documents.writeAll(this, values, out, false);
  }

  @Override
  public final @Nullable Object toTree(T value) {
    return Documents.tree(this, value);
  }

  @Override
  public final String toForm(T value) {
    return FlatForms.form(this, value);
  }

  @Override
  public final Map<String, String> toStrings(T value) {
    return FlatForms.strings(this, value);
  }

  @Override
  public final Encoder<T> pretty() {
    return ConfiguredEncoder.of(this, Setting.PRETTY);
  }

  @Override
  public final Encoder<T> withNulls() {
    return ConfiguredEncoder.of(this, Setting.NULLS);
  }

  @Override
  public final Encoder<T> redacted() {
    return ConfiguredEncoder.of(this, Setting.REDACTED);
  }

  @Override
  public final Encoder<T> withoutSecrets() {
    return ConfiguredEncoder.of(this, Setting.NO_SECRETS);
  }

  @Override
  public final Encoder<List<T>> list() {
    return ContainerEncoder.listOf(this);
  }

  @Override
  public final String jsonSchema() {
    return JsonText.indented(SchemaLinker.link(descriptor()));
  }
}
