package dev.assay.convert;

import dev.assay.IpNetwork;
import dev.assay.Issue;
import dev.assay.engine.Access;
import dev.assay.engine.AsciiReader;
import dev.assay.engine.Walker;
import dev.assay.format.Encodings;
import dev.assay.format.IpAddresses;
import dev.assay.format.IpBlock;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Uuids;
import dev.assay.spi.Cursor;
import dev.assay.spi.Fields;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads a type that is written as text, such as a UUID or an address.
 *
 * @param <T> the type of the value
 */
public final class TextScalar<T> implements Scalar<T>, AsciiReader {
  private final Class<T> type;
  private final String format;

  /** Whether a CIDR block's host bits are cleared. */
  private final boolean canonical;

  private TextScalar(Class<T> type, String format, boolean canonical) {
    this.type = type;
    this.format = format;
    this.canonical = canonical;
  }

  static <T> @Nullable Scalar<T> find(Class<T> type) {
    String format =
        switch (type.getName()) {
          case "java.util.UUID" -> "uuid";
          case "java.lang.Character" -> "character";
          case "java.net.URI" -> "uri";
          case "java.net.InetAddress" -> "ip";
          case "java.time.ZoneId" -> "zone";
          case "java.util.Locale" -> "locale";
          case "java.util.Currency" -> "currency";
          case "java.nio.file.Path" -> "path";
          case "[B" -> "base64";
          default -> type == IpNetwork.class ? "cidr" : null;
        };
    return format == null ? null : new TextScalar<>(type, format, false);
  }

  public static Scalar<IpNetwork> canonicalNetwork() {
    return new TextScalar<>(IpNetwork.class, "cidr", true);
  }

  /** Returns the reader of a block's text, which a rule checks. */
  public static Scalar<String> networkText() {
    return new TextScalar<>(String.class, "cidr", false);
  }

  /** Returns a value as the text to read, or null after an issue. */
  static @Nullable String text(Walker in, @Nullable Object value) {
    if (value instanceof String text && !(in.coerces() && Blanks.isBlank(text))) {
      return in.coerces() ? Blanks.trim(text) : text;
    }
    return Values.mismatch(in, value, "string");
  }

  @Override
  public @Nullable T read(Cursor cursor) {
    Walker in = (Walker) cursor;
    Object value =
        type == UUID.class ? in.tryRead(this) : type == String.class ? null : in.readInstance(type);
    return type.cast(value != null ? value : convert(in));
  }

  @Override
  public @Nullable Object read(byte[] text, int from, int to) {
    return Uuids.parse(text, from, to);
  }

  private @Nullable Object convert(Walker in) {
    boolean inParts = format.equals("cidr") && in.coerces() && in.isObject();
    Object value = inParts ? joinNetwork(in) : in.take();
    if ((inParts && value == null) || type.isInstance(value)) {
      return value;
    }
    String text =
        (type == Character.class || type == String.class)
            ? Values.string(in, value)
            : text(in, value);
    if (text == null || type == String.class) {
      return text;
    }
    if (type == IpNetwork.class) {
      return network(in, text);
    }
    Object parsed;
    try {
      parsed = parse(text);
    } catch (URISyntaxException | RuntimeException e) {
      // The JDK's readers of these types have no other way to refuse.
      parsed = null;
    }
    return parsed != null ? parsed : Values.badFormat(in, format, text);
  }

  private @Nullable Object parse(String text) throws URISyntaxException {
    return switch (format) {
      case "uuid" -> Uuids.parse(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
      case "character" -> text.length() == 1 ? (Object) text.charAt(0) : null;
      case "uri" -> new URI(text);
      case "ip" -> {
        byte[] address = IpAddresses.parse(text);
        yield address == null ? null : IpAddresses.toInetAddress(address);
      }
      case "zone" -> ZoneId.of(text);
      // The JDK takes quadratic time over a long tag, and before 25 an empty one for the root.
      case "locale" ->
          text.isEmpty() || text.length() > 255
              ? null
              : new Locale.Builder().setLanguageTag(text).build();
      // Newer JDKs also know a code whose last letter is small.
      case "currency" ->
          text.equals(text.toUpperCase(Locale.ROOT)) ? Currency.getInstance(text) : null;
      case "path" -> text.isEmpty() ? null : Path.of(text);
      default -> Encodings.isBase64(text, false) ? Base64.getDecoder().decode(text) : null;
    };
  }

  private @Nullable Object network(Walker in, String text) {
    IpBlock block = IpBlock.parse(text);
    if (block == null) {
      return Values.badFormat(in, format, text);
    }
    if (block.hasHostBits() && !canonical) {
      in.context.report(Issue.INVALID_FORMAT, "format.host-bits", text, "format", format);
      return null;
    }
    return Access.get().network(block.canonical());
  }

  /** Reads {@code {ip, prefix}} as the text of a block. */
  private static @Nullable String joinNetwork(Walker in) {
    Fields fields = in.fields(Keys.builder().required("ip").required("prefix").build());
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
}
