package dev.assay.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded inputs for property tests. */
final class Samples {
  private static final int COUNT = 20_000;

  private Samples() {}

  /** Texts that differ from the seeds by up to three insertions of a piece, or deletions. */
  static List<String> near(List<String> seeds, String... pieces) {
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    while (texts.size() < COUNT) {
      StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        if (random.nextBoolean()) {
          text.insert(at, pieces[random.nextInt(pieces.length)]);
        } else {
          text.delete(at, at + 1 + random.nextInt(3));
        }
      }
      texts.add(text.toString());
    }
    return texts;
  }

  /** Addresses in which about half of the 16-bit groups are zero. */
  static List<byte[]> addresses(int length) {
    Random random = new Random(length);
    List<byte[]> addresses = new ArrayList<>();
    while (addresses.size() < COUNT / 10) {
      byte[] address = new byte[length];
      random.nextBytes(address);
      for (int i = 0; i < length; i += 2) {
        if (random.nextBoolean()) {
          address[i] = 0;
          address[i + 1] = 0;
        }
      }
      addresses.add(address);
    }
    return addresses;
  }
}
