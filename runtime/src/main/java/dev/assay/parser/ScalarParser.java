package dev.assay.parser;

import dev.assay.RawJson;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * Parses a built-in type, or an enum without a generated parser.
 *
 * @param <T> the type of the value
 */
public final class ScalarParser<T> extends BaseParser<T> {
  private static final long serialVersionUID = 1;

  private final Class<T> type;
  private transient @Nullable Scalar<T> scalar;

  public ScalarParser(Class<T> type) {
    this.type = type;
  }

  @Override
  public @Nullable T read(Cursor in) {
    return scalar().read(in);
  }

  private Scalar<T> scalar() {
    // A race only makes a second reader, whose fields are final.
    Scalar<T> reader = scalar;
    if (reader == null) {
      reader = type.isEnum() ? EnumNames.scalar(type) : Scalars.of(type);
      scalar = reader;
    }
    return reader;
  }

  @Override
  public boolean readNull(Cursor in) {
    return (type == String.class || type == Object.class) ? in.readNull() : in.readNullOrBlank();
  }

  @Override
  public Descriptor descriptor() {
    return scalar().descriptor();
  }

  @Override
  public boolean readsSingleValue() {
    return type != Object.class && type != RawJson.class;
  }
}
