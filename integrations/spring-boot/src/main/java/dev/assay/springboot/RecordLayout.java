package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import dev.assay.jackson.common.RecordBinding;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.core.ResolvableType;

/** What the mapper and the parser each know of a record's components. It is worked out once. */
record RecordLayout(RecordBinding binding, List<Component> components) {
  /**
   * A component that the parser reads.
   *
   * @param index its position in the record
   * @param type its type without any {@code Optional}
   */
  record Component(int index, Member member, ResolvableType type) {}

  /** Returns nothing if the mapper has a deserializer of its own for the record. */
  static Optional<RecordLayout> of(ResolvableType type, Descriptor record, Mapper mapper) {
    List<Component> components = new ArrayList<>();
    RecordComponent[] declared = type.toClass().getRecordComponents();
    for (int i = 0; i < declared.length; i++) {
      Member member = Descriptors.member(record, declared[i]);
      if (member != null) {
        components.add(new Component(i, member, Descriptors.typeOf(declared[i], type)));
      }
    }
    return Optional.ofNullable(mapper.binding(Parseables.concrete(type)))
        .map(binding -> new RecordLayout(binding, components));
  }
}
