package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import dev.assay.jackson.common.RecordBinding;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import org.springframework.core.ResolvableType;

/** Finds the settings of a mapper that Assay does not follow when it reads a record. */
final class MapperSettings {
  private MapperSettings() {}

  /** Returns the first such setting and its remedy, as the end of a sentence about the mapper. */
  static Optional<String> firstBypassed(Class<?> type, Mapper mapper) {
    Descriptor record;
    try {
      record = Descriptors.of(ResolvableType.forClass(type));
    } catch (IllegalArgumentException unprocessed) {
      return Optional.empty(); // Its first request explains that the processor did not run.
    }
    if (record.kind() != Descriptor.Kind.OBJECT) {
      return Optional.empty();
    }
    RecordBinding binding = mapper.binding(type);
    if (binding == null) {
      return mapper.parsesThroughAssay()
          ? Optional.empty()
          : Optional.of("has a deserializer of its own for it. Use @Transform");
    }
    RecordComponent[] components = type.getRecordComponents();
    for (int i = 0; i < components.length; i++) {
      Member member = Descriptors.member(record, components[i]);
      String key = binding.keyOf(i);
      // Where the mapper goes by Java's name, any difference is one that the record asks for.
      if (member != null
          && member.isKeyed()
          && key != null
          && !key.equals(components[i].getName())
          && !member.keys().contains(key)) {
        return Optional.of(
            "has the key '"
                + key
                + "' where Assay has '"
                + member.key()
                + "'. Set @Parseable(naming)");
      }
    }
    return !record.rejectsUnknown() && binding.refusesUnknown("?")
        ? Optional.of("refuses unknown keys. Set @Parseable(unknown = Unknown.REJECT)")
        : Optional.empty();
  }
}
