package dev.assay;

/**
 * A {@link Transformer} that works in both directions, as a component of an encodable record needs.
 * Applying it to what {@link #encode} returns should give an equal value.
 *
 * @param <W> the type that is read and written
 * @param <T> the type of the component
 */
public interface Codec<W, T> extends Transformer<W, T> {
  /** Returns what is written for a value, which is never null. */
  W encode(T value);
}
