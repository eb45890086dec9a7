package dev.assay.jackson.common;

import dev.assay.Primitives;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Cursor;
import dev.assay.spi.UserRules;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a component that Assay cannot read with the application's mapper. Generated parsers call
 * it.
 *
 * @param <T> the component's type, without any {@code Optional}
 */
public final class MappedComponent<T> {
  private static final BaseParser<Object> ANY = BaseParser.from(Primitives.any());

  private final Class<?> record;
  private final RecordComponent component;
  private final int index;
  private final Class<?> type;

  /** Nearly every program has one mapper, so the last one's binding is all that is kept. */
  private volatile @Nullable Bound last;

  private record Bound(Mapper mapper, RecordBinding binding) {}

  /** Reads the record's component of this name, whose value is of the given class. */
  public MappedComponent(Class<?> record, String name, Class<?> type) {
    List<RecordComponent> all = List.of(record.getRecordComponents());
    this.record = record;
    this.index = all.stream().map(RecordComponent::getName).toList().indexOf(name);
    this.component = all.get(index);
    this.type = type;
  }

  /** Reads the value in hand. The result is null after an issue, or if the mapper makes it so. */
  @SuppressWarnings("unchecked") // The mapper was asked for the component's declared type.
  public @Nullable T read(Cursor in) {
    Converted converted = in.readInstance(Converted.class);
    if (converted == null) {
      converted = convert(in);
    }
    Object value = converted == null ? null : converted.value();
    return (T) (value instanceof Optional<?> optional ? optional.orElse(null) : value);
  }

  private @Nullable Converted convert(Cursor in) {
    // A tree may hold the finished value. One of the JDK's classes could just as well be input.
    Object instance = type.getClassLoader() == null ? null : in.readInstance(type);
    if (instance != null) {
      return new Converted(instance);
    }
    Collector issues = in.issues();
    int mark = issues.count();
    Object tree = ANY.read(in);
    return issues.count() == mark ? issues.accept(binding(issues).read(index, tree)) : null;
  }

  private RecordBinding binding(Collector issues) {
    Mapper mapper = ContextMappers.find(UserRules.options(issues), component);
    Bound bound = last;
    if (bound == null || !bound.mapper().equals(mapper)) {
      RecordBinding own = mapper.binding(record);
      bound = new Bound(mapper, own != null ? own : mapper.standardBinding(record));
      last = bound;
    }
    return bound.binding();
  }
}
