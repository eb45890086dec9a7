package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One source of settings. */
interface Layer {
  /**
   * What every layer needs while it is read.
   *
   * @param issues collects the faults that belong to no setting, such as an unknown argument
   */
  record Context(InputShape shape, Options options, Variables variables, List<Issue> issues) {}

  /** Adds the variables that this layer defines. All layers do so before any is read. */
  default void define(Variables variables, Options options) throws UnreadableFile {}

  /** Returns the layer's values under the record's own keys. */
  Value read(Context context) throws UnreadableFile;

  /** Returns how a user gives the setting at a path in this layer, such as {@code APP_DB_URL}. */
  String spell(List<String> path);

  /** Returns the prefix if this is a layer of variables. */
  default @Nullable String variablePrefix() {
    return null;
  }
}
