package library;

import java.util.function.Predicate;

public final class Even implements Predicate<Integer> {
  /** For generated code. */
  public Even() {}

  @Override
  public boolean test(Integer number) {
    return number % 2 == 0;
  }
}
