package dev.assay.testing;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Makes the Base64 text of a {@code byte[]}. */
final class BytesGenerator implements Generator {
  private final Constraints constraints;

  BytesGenerator(Constraints constraints) {
    this.constraints = constraints;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    return bytes(draw.size(this, constraints.minSize, constraints.maxSize), draw);
  }

  private Object bytes(int size, Draw draw) {
    byte[] bytes = new byte[size];
    draw.random.nextBytes(bytes);
    return toInput(bytes);
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults =
        new ArrayList<>(
            List.of(
                Fault.wrongType(1),
                Fault.of(Issue.INVALID_FORMAT, (valid, draw, attempt) -> valid + "!")));
    if (constraints.minSize > 0) {
      faults.add(
          Fault.of(
              Issue.TOO_SMALL, (valid, draw, attempt) -> bytes(constraints.minSize - 1, draw)));
    }
    if (constraints.maxSize < TextFaults.LONGEST) {
      faults.add(
          Fault.of(Issue.TOO_BIG, (valid, draw, attempt) -> bytes(constraints.maxSize + 1, draw)));
    }
    return faults;
  }

  @Override
  public Object toInput(Object given) {
    return given instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : given;
  }
}
