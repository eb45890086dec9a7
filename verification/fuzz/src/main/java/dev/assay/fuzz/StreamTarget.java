package dev.assay.fuzz;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** Any bytes as JSON Lines and as one array. */
public final class StreamTarget {
  private static final Parser<Optional<Object>> ANY = Primitives.any().optional();
  private static final Parser<Optional<Object>> SMALL =
      ANY.with(Options.defaults().withMaxBytes(9));

  private StreamTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    List<Result<Optional<Object>>> items = ANY.parseArray(whole(bytes)).toList();
    Result<List<Optional<Object>>> document = ANY.list().parse(Input.json(bytes));
    Laws.require(
        Laws.has(document, Issue.LIMIT)
            || document.toOptional().equals(Result.all(items).toOptional()),
        "a streamed array is the whole document",
        items,
        document);
    items.forEach(Laws::checked);
    for (Parser<Optional<Object>> parser : List.of(ANY, SMALL)) {
      same(parser.parseArray(whole(bytes)).toList(), parser.parseArray(trickle(bytes)).toList());
      same(parser.parseLines(whole(bytes)).toList(), parser.parseLines(trickle(bytes)).toList());
    }
  }

  private static void same(List<?> whole, List<?> trickled) {
    Laws.require(whole.equals(trickled), "the size of a read changes nothing", whole, trickled);
  }

  private static InputStream whole(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }

  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, Math.min(length, 1));
      }
    };
  }
}
