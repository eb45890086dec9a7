package dev.assay.source;

import dev.assay.Input;
import java.util.Objects;

/**
 * Lets the runtime make and unpack an {@link Input} without that being public API. Java has no
 * visibility between package and public, so {@code Input} installs the implementation.
 */
public abstract class InputAccess {
  @SuppressWarnings("NullAway.Init") // Set as Input is initialised.
  private static InputAccess installed;

  protected InputAccess() {}

  public static void install(InputAccess access) {
    installed = access;
  }

  public static Input inputOf(Source source) {
    // Initialises the class.
    Objects.requireNonNull(Input.of(null));
    return installed.wrap(source);
  }

  public static Source sourceOf(Input input) {
    return installed.unwrap(input);
  }

  protected abstract Input wrap(Source source);

  protected abstract Source unwrap(Input input);
}
