package dev.assay.testing;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Makes the Base64 text of a {@code byte[]}. */
final class BytesGenerator implements Generator {
  private final Facts facts;

  BytesGenerator(Facts facts) {
    this.facts = facts;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    return bytes(draw.size(this, facts.minSize, facts.maxSize), draw);
  }

  private Object bytes(int size, Draw draw) {
    byte[] bytes = new byte[size];
    draw.random.nextBytes(bytes);
    return spell(bytes);
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults =
        new ArrayList<>(
            List.of(
                Fault.wrongType(1),
                Fault.of(Issue.INVALID_FORMAT, (valid, draw, attempt) -> valid + "!")));
    if (facts.minSize > 0) {
      faults.add(
          Fault.of(Issue.TOO_SMALL, (valid, draw, attempt) -> bytes(facts.minSize - 1, draw)));
    }
    if (facts.maxSize < TextFaults.LONGEST) {
      faults.add(Fault.of(Issue.TOO_BIG, (valid, draw, attempt) -> bytes(facts.maxSize + 1, draw)));
    }
    return faults;
  }

  @Override
  public Object spell(Object given) {
    return given instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : given;
  }
}
