package dev.assay.springboot.app;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import dev.assay.annotations.Default;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Public, as Spring can then call the constructors itself. */
public final class Model {
  private Model() {}

  @Parseable(naming = Naming.SNAKE_CASE)
  public record Item(@Trim @Size(min = 2) String itemName, @Min(1) int count) {}

  @Parseable(shape = Shape.VALUE)
  public record Sku(@Matches("[A-Z]{3}") String value) {}

  @Parseable
  public record Note(@Size(min = 2) String text) {}

  @Parseable(naming = Naming.KEBAB_CASE)
  public enum Speed {
    NEXT_DAY,
    SLOW
  }

  @Parseable
  public record Page<T>(List<T> items) {}

  @Parseable
  public record Tree(@Max(9) @Default("1") int size, Optional<Point> at, List<Tree> children) {}

  @Parseable(shape = Shape.TUPLE)
  public record Point(@Min(value = 0, exclusive = true) double x, double y) {}

  @Parseable(discriminator = "type", naming = Naming.SNAKE_CASE)
  public sealed interface Payment {
    record Card(@Size(exactly = 4) String digits) implements Payment {}

    record Cash() implements Payment {}
  }

  @Parseable(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
  public record Search(
      @Size(min = 2) String q,
      @Max(50) @Default("20") int pageSize,
      boolean inStock,
      List<@Size(min = 2) String> tags,
      Optional<Note> note) {}

  @Parseable
  public record Lookup(Sku sku, @Min(1) int count) {}

  /** Not parseable. */
  public record Envelope(String id, Item first, List<Item> rest, Map<Sku, Integer> stock) {
    public Envelope {
      Objects.requireNonNull(first);
    }
  }

  /** Not parseable. */
  public record Viewed(@JsonView(String.class) Item item, @JsonView(Integer.class) String role) {}

  /** Not parseable, and holds nothing that is. */
  public record Plain(String name, int count) {}

  /** Not parseable. */
  public record Wrapper(Note note) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Listed.class, name = "listed"))
  public interface Event {}

  public record Listed(Item item) implements Event {}

  /** Its one subtype is known only to the mapper. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  public interface Command {}

  public record Remark(Note note) implements Command {}

  /** A classic form bean. */
  public static final class Bean {
    private Sku sku;

    public Sku getSku() {
      return sku;
    }

    public void setSku(Sku sku) {
      this.sku = sku;
    }
  }
}
