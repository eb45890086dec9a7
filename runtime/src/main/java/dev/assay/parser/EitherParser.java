package dev.assay.parser;

import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tries parsers in turn, as an untagged union does.
 *
 * @param <T> the type of the value
 */
final class EitherParser<T> extends BaseParser<T> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // An immutable list of the JDK's.
  private final List<BaseParser<? extends T>> members;

  EitherParser(BaseParser<T> first, BaseParser<? extends T> last) {
    List<BaseParser<? extends T>> all =
        new ArrayList<>(first instanceof EitherParser<T> either ? either.members : List.of(first));
    all.add(last);
    members = List.copyOf(all);
  }

  @Override
  public @Nullable T read(Cursor in) {
    return in.readFirst(members);
  }

  @Override
  public Descriptor descriptor() {
    Member[] choices = new Member[members.size()];
    for (int i = 0; i < choices.length; i++) {
      choices[i] = Member.choice("", members.get(i).reference());
    }
    return Descriptor.of(Descriptor.Kind.UNION, Object.class, choices);
  }

  @Override
  public boolean readsSingleValue() {
    return members.stream().allMatch(BaseParser::readsSingleValue);
  }
}
