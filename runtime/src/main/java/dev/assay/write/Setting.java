package dev.assay.write;

/** The settings of an encoder, as the bits of one {@code int}. */
public final class Setting {
  public static final int PRETTY = 1;
  public static final int NULLS = 2;
  public static final int REDACTED = 4;
  public static final int NO_SECRETS = 8;

  /** The two ways to hide secrets, of which at most one is set. */
  public static final int HIDING = REDACTED | NO_SECRETS;

  /** Keeps line breaks out of raw JSON. */
  static final int ONE_LINE = 16;

  /** Makes a tree for a flat form: raw JSON stays unread, and no list becomes blank text. */
  static final int FLAT = 32;

  private Setting() {}

  /**
   * Combines two sets of settings. A way to hide secrets in {@code more} replaces the earlier one.
   */
  static int plus(int settings, int more) {
    return ((more & HIDING) == 0 ? settings : settings & ~HIDING) | more;
  }
}
