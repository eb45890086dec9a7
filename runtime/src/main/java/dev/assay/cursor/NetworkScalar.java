package dev.assay.cursor;

import dev.assay.IpNetwork;
import dev.assay.Issue;
import dev.assay.convert.Conversions;
import dev.assay.engine.SourceReader;
import dev.assay.format.IpBlock;
import dev.assay.scalar.Blanks;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Fields;
import dev.assay.spi.Keys;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Reads a CIDR block, which under coercion may also be an object {@code {ip, prefix}}.
 *
 * @param type {@code IpNetwork}, or {@code String} for text that a rule will check
 * @param clearsHostBits whether host bits are cleared instead of refused
 * @param <T> that type
 */
public record NetworkScalar<T>(Class<T> type, boolean clearsHostBits) implements Scalar<T> {
  private static final Keys PARTS = Keys.builder().required("ip").required("prefix").build();

  @Override
  public @Nullable T read(Cursor cursor) {
    SourceReader in = ParseCursor.sourceOf(cursor);
    boolean inParts = in.coerces() && in.isObject();
    Object value = inParts ? join(cursor) : in.take();
    if ((inParts && value == null) || type.isInstance(value)) {
      return type.cast(value);
    }
    if (type == String.class) {
      return type.cast(Conversions.string(in, value));
    }
    String text = Conversions.text(in, value);
    return text == null ? null : type.cast(network(in, text));
  }

  private @Nullable IpNetwork network(SourceReader in, String text) {
    IpBlock block = IpBlock.parse(text);
    if (block == null || (block.hasHostBits() && !clearsHostBits)) {
      String key = block == null ? "format.cidr" : "format.host-bits";
      in.context.report(Issue.INVALID_FORMAT, key, text, "format", "cidr");
      return null;
    }
    return IpNetwork.of(block.canonical().toString());
  }

  private static @Nullable String join(Cursor in) {
    Fields fields = in.fields(PARTS);
    if (fields == null) {
      return null;
    }
    String ip = null;
    int prefix = 0;
    while (fields.next()) {
      if (fields.index() == 0) {
        ip = in.readString();
      } else {
        prefix = in.readInt();
      }
    }
    return fields.end() && ip != null ? Blanks.trim(ip) + "/" + prefix : null;
  }

  @Override
  public Descriptor descriptor() {
    Descriptor block = Descriptor.of(type);
    if (type == String.class) {
      return block.with(ConstraintVisitor::networkText);
    }
    return clearsHostBits ? block.with(Normaliser.CLEAR_HOST_BITS) : block;
  }
}
