package model;

import dev.assay.*;
import dev.assay.annotations.*;
import java.util.*;

@Parseable
public record Containers(
    List<String> words,
    @Unique @Size(max = 2) List<@Min(1) Integer> numbers,
    Set<@Email String> emails,
    Collection<List<Optional<String>>> nested,
    Map<Sku, @NotEmpty List<Integer>> stock,
    Map<@Size(max = 2) String, Double> rates,
    @Default("[1]") int[] array,
    @Default("AQI=") byte[] bytes,
    OptionalInt count,
    @NullIf("-") Optional<String> note,
    Patch<Optional<String>> change) {

  @Override
  public String toString() {
    return List.of(words, numbers, emails, nested, stock, rates, count, note, change)
        + Arrays.toString(array)
        + Arrays.toString(bytes);
  }
}
