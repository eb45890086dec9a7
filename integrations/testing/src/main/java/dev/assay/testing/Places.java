package dev.assay.testing;

import dev.assay.spi.Descriptor;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;

/** Makes the places of one parser, and the generator for each. */
final class Places {
  private final Clock clock;
  private final Map<Descriptor, Place> known = new HashMap<>();

  Places(Clock clock) {
    this.clock = clock;
  }

  Place of(Descriptor descriptor) {
    return known.computeIfAbsent(descriptor, unused -> new Place(descriptor, this));
  }

  Generator generator(Descriptor descriptor, Constraints constraints) {
    return switch (descriptor.kind()) {
      case SCALAR -> {
        Descriptor content = descriptor.jsonContent();
        yield content != null
            ? new JsonTextGenerator(of(content))
            : ScalarGenerators.of(descriptor.type(), constraints, clock);
      }
      case ENUM -> ChoiceGenerator.ofEnum(descriptor, constraints);
      case LIST -> new ListGenerator(of(descriptor.item()), descriptor, constraints);
      case MAP -> new MapGenerator(of(descriptor.key()), of(descriptor.item()), constraints);
      case OBJECT -> new ObjectGenerator(descriptor, this);
      case TUPLE -> new TupleGenerator(descriptor, this);
      case UNION -> new UnionGenerator(descriptor, this);
      case REFERENCE -> new ReferenceGenerator(of(descriptor.target()));
    };
  }
}
