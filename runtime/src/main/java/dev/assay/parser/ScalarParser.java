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

  /**
   * Whether null is a value too, as it is for {@code Object} and {@code RawJson} in a container.
   */
  private final boolean takesNull;

  private transient @Nullable Scalar<T> scalar;

  public ScalarParser(Class<T> type) {
    this(type, false);
  }

  ScalarParser(Class<T> type, boolean takesNull) {
    this.type = type;
    this.takesNull = takesNull;
  }

  @Override
  public @Nullable T read(Cursor in) {
    return takesNull && type == Object.class && in.readNull() ? null : scalar().read(in);
  }

  @SuppressWarnings("unchecked") // The type is compared first.
  private Scalar<T> scalar() {
    // A race only makes a second reader, whose fields are final.
    Scalar<T> reader = scalar;
    if (reader == null) {
      if (takesNull && type == RawJson.class) {
        reader = (Scalar<T>) Scalars.rawJsonItem();
      } else {
        reader = type.isEnum() ? EnumNames.scalar(type) : Scalars.of(type);
      }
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
    return takesNull ? scalar().descriptor().nullable() : scalar().descriptor();
  }

  @Override
  public boolean readsSingleValue() {
    return type != Object.class && type != RawJson.class;
  }
}
