package dev.assay.annotations;

/** What happens to keys that name no component. To keep them, see {@link Rest}. */
public enum Unknown {
  /** They are skipped. */
  DROP,
  /** Each is an {@code unknown_field} issue. */
  REJECT
}
