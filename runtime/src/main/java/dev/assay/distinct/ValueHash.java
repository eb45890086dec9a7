package dev.assay.distinct;

import dev.assay.Patch;
import dev.assay.engine.Containers;
import dev.assay.scalar.LetterCase;
import dev.assay.scalar.ScalarType;
import java.io.File;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Seeded 64-bit hashes that agree with {@link ValueEquality}, and so with {@code equals}. The JDK's
 * hash codes collide even for honest data: every {@code Map.of(x, x)} has the hash code 0.
 */
final class ValueHash {
  private static final long SEED =
      System.nanoTime() * 0x9E3779B97F4A7C15L + new Object().hashCode();
  private static final long MULTIPLIER = (SEED * 0xBF58476D1CE4E5B9L) | 0x4000_0000_0000_0001L;

  /** Trusts the hash codes of single values and records. */
  private static final ValueHash QUICK = new ValueHash(false, true);

  private static final ValueHash THOROUGH = new ValueHash(true, true);

  /** For the components of a record, whose {@code equals} tells {@code 1.0} from {@code 1}. */
  private static final ValueHash EXACT = new ValueHash(true, false);

  private final boolean thorough;
  private final boolean byValue;

  private ValueHash(boolean thorough, boolean byValue) {
    this.thorough = thorough;
    this.byValue = byValue;
  }

  static long of(@Nullable Object value, boolean thorough) {
    return (thorough ? THOROUGH : QUICK).hash(value);
  }

  private long hash(@Nullable Object value) {
    if (value instanceof String text) {
      return thorough ? hashText(text) : mix(1, text.hashCode());
    }
    if (value instanceof Number number) {
      return hashScalar(byValue ? ValueEquality.canonical(number) : number);
    }
    if (value instanceof Pattern pattern) {
      return hashText(pattern.pattern());
    }
    if (value instanceof Optional<?> optional) {
      return mix(2, hash(optional.orElse(null)));
    }
    if (value instanceof Patch<?> patch && thorough) {
      return patch.isPresent() ? mix(3, EXACT.hash(patch.get())) : 3;
    }
    if (value instanceof Map<?, ?> map) {
      long sum = 0;
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        sum += mix((thorough ? EXACT : this).hash(entry.getKey()), hash(entry.getValue()));
      }
      return mix(4, sum);
    }
    Collection<?> items = byValue || value instanceof Collection ? Containers.items(value) : null;
    if (items != null) {
      return hashItems(items);
    }
    List<?> components = thorough && value instanceof Record ? RecordValues.of(value) : null;
    if (value != null && components != null) {
      return mix(value.getClass().hashCode(), EXACT.hashItems(components));
    }
    return value == null ? 0 : hashScalar(value);
  }

  private long hashItems(Collection<?> items) {
    boolean ordered = !(items instanceof Set);
    long hash = 0;
    for (Object item : items) {
      hash = ordered ? mix(hash, hash(item)) : hash + hash(item);
    }
    return mix(ordered ? 5 : 6, hash);
  }

  private long hashScalar(Object value) {
    if (value instanceof Long number) {
      return mix(7, number);
    }
    String text = thorough ? identifyingText(value) : null;
    return mix(text == null ? 8 : hashText(text), value.hashCode());
  }

  /** Returns text that equal values share and few others do, or null for an unknown class. */
  private static @Nullable String identifyingText(Object value) {
    if (value instanceof URI uri) {
      // Equal URIs may differ in the case of their hosts and escapes, and in how a port is written.
      return uri.isOpaque() || uri.getHost() == null
          ? LetterCase.lower(String.valueOf(uri.getScheme()))
              + uri.getSchemeSpecificPart()
              + uri.getFragment()
          : LetterCase.lower(uri.getScheme() + uri.getHost())
              + Arrays.asList(uri.getUserInfo(), uri.getPath(), uri.getQuery(), uri.getFragment());
    }
    if (value instanceof InetAddress address) {
      return Arrays.toString(address.getAddress());
    }
    if (value instanceof Path) {
      // Windows ignores case.
      return File.separatorChar == '/' ? value.toString() : LetterCase.upper(value.toString());
    }
    boolean builtIn =
        value instanceof ZoneId
            || value instanceof OptionalLong
            || value instanceof OptionalDouble
            || (ScalarType.of(value.getClass()) != null && !value.getClass().isArray());
    return builtIn ? value.toString() : null;
  }

  private static long hashText(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  private static long mix(long hash, long value) {
    return scramble(scramble(hash ^ SEED) + value);
  }

  /** Folds a 128-bit product, so that each bit of the result depends on all bits of the word. */
  private static long scramble(long word) {
    return Math.multiplyHigh(word, MULTIPLIER) ^ word * MULTIPLIER;
  }
}
