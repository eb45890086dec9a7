package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the array of a record that is read by position. */
final class TupleGenerator implements Generator {
  private final Descriptor descriptor;
  private final List<Place> items;

  /** How many items must be there. Those after them may be left out. */
  private final int required;

  TupleGenerator(Descriptor descriptor, Places places) {
    this.descriptor = descriptor;
    List<Member> members = descriptor.members();
    items = members.stream().map(member -> places.of(member.value())).toList();
    int count = members.size();
    while (count > 0 && members.get(count - 1).role() != Member.Role.REQUIRED) {
      count--;
    }
    required = count;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    int size = draw.size(this, required, items.size());
    for (Object step : node.requirements.below().keySet()) {
      size = Math.max(size, step instanceof Integer index ? Math.min(index + 1, items.size()) : 0);
    }
    return IntStream.range(0, size)
        .mapToObj(i -> new Node(items.get(i), node.requirements.member(i), draw))
        .toList();
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType("text")));
    if (required > 0) {
      faults.add(
          Fault.of(
              Issue.TOO_SMALL,
              (valid, draw, attempt) -> Json.array(valid).stream().limit(required - 1L).toList()));
    }
    faults.add(
        Fault.of(
            Issue.TOO_BIG,
            (valid, draw, attempt) -> {
              List<@Nullable Object> longer = Json.array(valid);
              while (longer.size() < items.size()) {
                longer.add(new Node(items.get(longer.size()), Requirements.FREE, draw));
              }
              longer.add(0L);
              return longer;
            }));
    return faults;
  }

  @Override
  public List<Part> parts() {
    return IntStream.range(0, items.size())
        .mapToObj(i -> Part.named(i, List.of(i, descriptor.members().get(i).name()), items.get(i)))
        .toList();
  }

  @Override
  public boolean endsWithin(int levels) {
    return items.stream().limit(required).allMatch(item -> item.endsWithin(levels));
  }

  @Override
  public Object toInput(Object given) {
    List<?> values =
        given.getClass() == descriptor.declaredType()
            ? new ArrayList<>(Records.components(given).values())
            : given instanceof List<?> list ? list : null;
    return values == null || values.size() > items.size()
        ? given
        : IntStream.range(0, values.size())
            .mapToObj(i -> items.get(i).toInput(values.get(i)))
            .toList();
  }
}
