package dev.assay.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * How the input says which member of a union it holds.
 *
 * @param key the key of the tag, or empty if it has none
 * @param content the key of the member, if that stands beside the tag; or else empty
 * @param defaultTag the tag to assume if there is none, or null
 * @param rejectsUnknown whether further keys beside the tag and the content are issues
 */
public record Tagging(
    Style style,
    String key,
    String content,
    TagType type,
    @Nullable String defaultTag,
    boolean rejectsUnknown) {
  /** Where the tag stands. */
  public enum Style {
    /** Nowhere: the first member that parses is chosen. */
    UNTAGGED,
    /** Among the member's own keys. */
    INTERNAL,
    /** In an object that has the member under another key. */
    ADJACENT,
    /** As the only key of an object, whose value is the member. */
    WRAPPED
  }

  /** Returns whether two unions write their tags alike, so that one can be part of the other. */
  public boolean isLike(Tagging other) {
    return style == other.style
        && key.equals(other.key)
        && content.equals(other.content)
        && type == other.type;
  }
}
