package dev.assay.write;

import dev.assay.Parser;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Output;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** Writes an enum that has no generated encoder, by the names that its parser describes. */
final class EnumEncoder extends BaseEncoder<Enum<?>> {
  private static final long serialVersionUID = 1;

  private final Parser<?> parser;
  private final boolean secret;

  /** The name to write, by the name in Java. */
  private final HashMap<String, String> names = new HashMap<>();

  EnumEncoder(Class<?> type) {
    parser = Parser.forType(type);
    Descriptor descriptor = BaseParser.from(parser).descriptor();
    secret = descriptor.isSecret();
    for (Member constant : descriptor.members()) {
      names.put(constant.name(), constant.key());
    }
  }

  @Override
  public void write(@Nullable Enum<?> value, Output out) {
    if (!secret || !out.withholds()) {
      out.value(names.get(out.require(value).name()));
    }
  }

  @Override
  public Parser<?> parser() {
    return parser;
  }
}
