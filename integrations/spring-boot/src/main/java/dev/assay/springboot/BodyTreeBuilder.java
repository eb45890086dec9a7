package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Result;
import dev.assay.jackson.common.Converted;
import dev.assay.jackson.common.RecordBinding;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * Rewrites a body's tree as the application's mapper understands it. Keys are matched by the
 * mapper's names, and each value without a record in it is converted by the mapper. The parser then
 * takes the finished values, checks them and builds the records.
 */
final class BodyTreeBuilder {
  private final BiFunction<ResolvableType, Descriptor, Optional<RecordLayout>> layouts;
  private final List<Issue> conversionIssues = new ArrayList<>();

  BodyTreeBuilder(BiFunction<ResolvableType, Descriptor, Optional<RecordLayout>> layouts) {
    this.layouts = layouts;
  }

  /** Returns what the mapper has refused so far. */
  List<Issue> conversionIssues() {
    return conversionIssues;
  }

  /** Rewrites a value, or leaves it as it is for the parser if it has the wrong shape. */
  @Nullable Object rewrite(@Nullable Object value, Descriptor described, ResolvableType type) {
    Descriptor descriptor = Descriptors.target(described);
    if (value == null || !fits(value, descriptor)) {
      return value;
    }
    if (value instanceof List<?> items) {
      List<@Nullable Object> rewritten = new ArrayList<>();
      Descriptor each = Descriptors.target(descriptor.item());
      ResolvableType itemType = Descriptors.itemOf(type);
      for (Object item : items) {
        rewritten.add(under(rewritten.size(), () -> rewrite(item, each, itemType)));
      }
      return rewritten;
    }
    Map<?, ?> object = (Map<?, ?>) value;
    if (descriptor.kind() == Descriptor.Kind.MAP) {
      Map<Object, @Nullable Object> entries = new LinkedHashMap<>(object);
      entries.replaceAll(
          (key, item) ->
              under(key, () -> rewrite(item, descriptor.item(), Descriptors.itemOf(type))));
      return entries;
    }
    Descriptor member =
        descriptor.kind() == Descriptor.Kind.UNION ? memberFor(object, descriptor) : null;
    if (member == null) {
      return record(object, descriptor, type, null);
    }
    Map<Object, @Nullable Object> tagged =
        record(
            object,
            member,
            ResolvableType.forClass(member.declaredType()),
            descriptor.discriminator());
    tagged.put(
        Objects.requireNonNull(descriptor.discriminator()), object.get(descriptor.discriminator()));
    return tagged;
  }

  /** Returns whether a value has the shape of a record, or of a container of records. */
  private static boolean fits(@Nullable Object value, Descriptor described) {
    Descriptor descriptor = Descriptors.target(described);
    Descriptor.Kind content = Descriptors.innermost(descriptor).kind();
    if (content != Descriptor.Kind.OBJECT && content != Descriptor.Kind.UNION) {
      return false;
    }
    return value == null
        || switch (descriptor.kind()) {
          case LIST ->
              value instanceof List<?> items
                  && items.stream().allMatch(item -> fits(item, descriptor.item()));
          case MAP ->
              value instanceof Map<?, ?> map
                  && map.values().stream().allMatch(item -> fits(item, descriptor.item()));
          case OBJECT -> value instanceof Map;
          case UNION -> value instanceof Map<?, ?> map && memberFor(map, descriptor) != null;
          case SCALAR, ENUM, TUPLE, REFERENCE -> false;
        };
  }

  private static @Nullable Descriptor memberFor(Map<?, ?> object, Descriptor union) {
    Object tag = union.discriminator() == null ? null : object.get(union.discriminator());
    return union.members().stream()
        .filter(member -> tag != null && member.keys().contains(tag.toString()))
        .map(member -> Descriptors.target(member.value()))
        .findFirst()
        .orElse(null);
  }

  private Map<Object, @Nullable Object> record(
      Map<?, ?> object, Descriptor record, ResolvableType type, @Nullable String tagKey) {
    RecordLayout layout = layouts.apply(type, record).orElse(null);
    if (layout == null) {
      return new LinkedHashMap<>(object);
    }
    RecordBinding binding = layout.binding();
    Map<Integer, Object> keys = new HashMap<>();
    Map<Object, @Nullable Object> others = new LinkedHashMap<>();
    object.forEach(
        (key, value) -> {
          int index = binding.componentOf(key.toString());
          if (index >= 0) {
            keys.put(index, key);
          } else if (!key.equals(tagKey) && binding.refusesUnknown(key.toString())) {
            conversionIssues.add(
                Issue.of(Issue.UNKNOWN_FIELD, "is not a known field").at(key.toString()));
          } else {
            others.put(key, value);
          }
        });
    Map<Object, @Nullable Object> rewritten = new LinkedHashMap<>();
    for (RecordLayout.Component component : layout.components()) {
      Member member = component.member();
      ResolvableType part = component.type();
      int index = component.index();
      if (member.role() == Member.Role.REST) {
        // Under a naming strategy, the mapper does not know a component's Java name, and the parser
        // would set that component from it.
        others.forEach(
            (key, value) -> {
              if (record.members().stream()
                  .noneMatch(any -> any.isKeyed() && any.keys().contains(key.toString()))) {
                rewritten.put(
                    key,
                    value != null && Descriptors.itemOf(part).toClass() == Object.class
                        ? binding.readUntyped(value)
                        : value);
              }
            });
      } else if (member.role() == Member.Role.FLATTENED) {
        flatten(others, member, part, rewritten);
      } else if (binding.keyOf(index) != null) {
        Object key = keys.get(index);
        Object value =
            under(
                key == null ? member.key() : key,
                () ->
                    key != null && fits(object.get(key), member.value())
                        ? rewrite(object.get(key), member.value(), part)
                        : converted(
                            key == null
                                ? binding.absent(index)
                                : binding.read(index, object.get(key)),
                            member));
        if (key != null || value != null) {
          rewritten.put(member.key(), value);
        }
      }
    }
    return rewritten;
  }

  private void flatten(
      Map<Object, @Nullable Object> others,
      Member member,
      ResolvableType type,
      Map<Object, @Nullable Object> into) {
    String prefix = member.key();
    Map<Object, @Nullable Object> own = new LinkedHashMap<>();
    others.forEach(
        (key, value) -> {
          if (key.toString().startsWith(prefix)) {
            own.put(key.toString().substring(prefix.length()), value);
          }
        });
    BodyTreeBuilder inner = new BodyTreeBuilder(layouts);
    inner
        .record(own, Descriptors.target(member.value()), type, null)
        .forEach((key, value) -> into.put(prefix + key, value));
    // An unwrapped record cannot tell which keys are unknown.
    inner.conversionIssues.stream()
        .filter(issue -> !issue.code().equals(Issue.UNKNOWN_FIELD))
        .forEach(conversionIssues::add);
  }

  private @Nullable Object converted(Result<Converted> result, Member member) {
    if (result.isOk()) {
      return Descriptors.asParserInput(member.value(), result.orElseThrow().value());
    }
    conversionIssues.addAll(result.issues());
    return null;
  }

  /** Runs a conversion, and puts a key or an index before the paths of its issues. */
  private @Nullable Object under(Object segment, Supplier<@Nullable Object> work) {
    int mark = conversionIssues.size();
    Object value = work.get();
    for (int i = mark; i < conversionIssues.size(); i++) {
      Issue issue = conversionIssues.get(i);
      conversionIssues.set(
          i, segment instanceof Integer index ? issue.at(index) : issue.at(segment.toString()));
    }
    return value;
  }
}
