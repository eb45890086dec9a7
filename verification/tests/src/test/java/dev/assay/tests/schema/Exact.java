package dev.assay.tests.schema;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.assay.Patch;
import dev.assay.annotations.*;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Records all of whose rules JSON Schema can express. */
final class Exact {
  private Exact() {}

  enum Color {
    RED,
    @Name("dark-blue")
    @Alias("navy")
    DARK_BLUE
  }

  @Parseable(naming = Naming.KEBAB_CASE)
  enum Speed {
    VERY_FAST,
    SLOW
  }

  @Parseable
  record Plain(
      boolean flag,
      byte tiny,
      short small,
      int medium,
      long large,
      BigInteger huge,
      double real,
      BigDecimal decimal,
      Number number,
      String text,
      Object anything,
      Color color,
      Speed speed) {}

  @Parseable
  record Bounded(
      @Min(0) @Max(value = 150, exclusive = true) int age,
      @Min(value = 0.5, exclusive = true) @Max(9.99) BigDecimal price,
      @Positive long count,
      @Negative double debt,
      @MultipleOf(5) int step,
      @Range(min = "-3", max = "3") short offset,
      @OneOf({"1", "2"}) int choice,
      @Literal("true") boolean agreed,
      @Size(min = 2, max = 4) String name,
      @NotEmpty String filled,
      @Matches("[a-z]+|x1") String word,
      @StartsWith("u_") @EndsWith(".x") @Contains("(") String marked,
      @OneOf({"s", "m"}) String size,
      @Literal("active") String state,
      @Unique @Size(min = 1, max = 3) List<@Size(max = 2) String> tags,
      @Size(max = 2) Map<@Size(min = 2) String, @Min(1) Integer> counts) {}

  @Parseable
  record Absences(
      Optional<@Size(min = 2) String> text,
      OptionalInt number,
      @Nullable Color color,
      Optional<@Literal("on") String> literal,
      Optional<@StartsWith("a") @EndsWith("z") String> twoPatterns,
      Optional<Object> anything,
      Optional<Sku> sku,
      @Required Optional<Boolean> answer,
      @Default("20") int pageSize,
      @NullIf({"-", "N/A"}) Optional<Integer> score,
      Patch<String> name,
      Patch<Optional<String>> nickname) {}

  @Parseable
  @SuppressWarnings("ArrayRecordComponent") // Arrays are among the types to describe.
  record Containers(
      List<List<Integer>> grid,
      Set<String> names,
      Collection<Optional<Boolean>> votes,
      int[] numbers,
      Map<Color, String> byColor,
      Map<Sku, Point> bySku) {}

  @Parseable(shape = Shape.VALUE)
  record Sku(@Matches("[A-Z]{2}[0-9]") String value) {}

  @Parseable(shape = Shape.TUPLE)
  record Point(int x, Optional<String> label) {}

  @Parseable(discriminator = "type", unknown = Unknown.REJECT)
  sealed interface Pet {
    @Name("dog")
    @Alias("hound")
    record Dog(boolean barks) implements Pet {}

    @Name("cat")
    record Cat(List<Pet> friends) implements Pet {}
  }

  @Parseable
  record Kennel(Pet guest, Pet.Dog guard) {}

  @Parseable(untagged = true)
  sealed interface Contact {
    @Parseable(shape = Shape.VALUE)
    record Extension(@Min(100) int digits) implements Contact {}

    record Postal(String street) implements Contact {}

    record Group(List<Contact> members) implements Contact {}
  }

  @Parseable(unknown = Unknown.REJECT)
  @ExactlyOne({"zip", "box"})
  record Address(
      @Alias("road") String street,
      Optional<Integer> zip,
      @Alias("pob") @NullIf("-") Optional<String> box,
      Optional<Order> lastOrder) {}

  @Parseable
  @SuppressWarnings("assay.flatten-unknown")
  record Recipient(String name, @Flatten(prefix = "at_") Address address) {}

  @Parseable(unknown = Unknown.REJECT)
  record Order(int id, @Flatten(prefix = "ship_") Recipient recipient) {}

  @Parseable(naming = Naming.SNAKE_CASE)
  record Labels(@Alias("ID") int ownerId, @Rest Map<String, @Size(max = 3) String> others) {}

  @Parseable
  record Page<T>(List<T> items, Optional<T> first) {}

  @Parseable
  record Pages(Page<Sku> skus, Page<@Min(1) Integer> counts, Page<Page<Page<Color>>> deep) {}

  @Parseable
  @ExactlyOne({"phone", "fax"})
  record Change(Patch<String> phone, Patch<Optional<String>> fax) {}

  @Parseable
  record Account(String login, @JsonIgnore String hash) {}

  @Parseable(unknown = Unknown.REJECT)
  record Session(@Flatten(prefix = "my_") Account account) {}

  @Parseable
  record Tree(int value, List<Tree> children) {}

  @Parseable
  record Odd(@Name("$ref") int reference, @Name("a/b~\"c") String path, Odd.In$Cents size) {
    record In$Cents(@Name("properties") int value) {}
  }
}
