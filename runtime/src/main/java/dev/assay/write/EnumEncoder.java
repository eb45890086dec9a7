package dev.assay.write;

import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Output;
import dev.assay.spi.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an enum that has no generated encoder, by the names that its parser describes. */
final class EnumEncoder extends BaseEncoder<Enum<?>> {
  private static final long serialVersionUID = 1;

  private final Class<?> type;
  private final transient boolean secret;
  private final transient Token[] names;

  EnumEncoder(Class<?> type) {
    this.type = type;
    Descriptor descriptor = BaseParser.from(parser()).descriptor();
    secret = descriptor.isSecret();
    List<String> renamed = new ArrayList<>();
    for (Member constant : descriptor.members()) {
      renamed.addAll(List.of(constant.name(), constant.key()));
    }
    Parseable settings = type.getAnnotation(Parseable.class);
    names =
        Token.ofConstants(
            (Enum<?>[]) type.getEnumConstants(),
            settings == null ? String.class : settings.tagType(),
            renamed.toArray(new String[0]));
  }

  @Override
  public void write(@Nullable Enum<?> value, Output out) {
    if (!secret || !out.withholds()) {
      out.value(value, names);
    }
  }

  @Override
  public Parser<?> parser() {
    return Parser.forType(type);
  }

  private Object readResolve() {
    return new EnumEncoder(type);
  }
}
