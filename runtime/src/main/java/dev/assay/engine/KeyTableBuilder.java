package dev.assay.engine;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Keys;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the components that generated code declares. */
public final class KeyTableBuilder implements Keys.Builder {
  final List<Component> components = new ArrayList<>();
  final List<String> ignored = new ArrayList<>();
  boolean rejectsUnknown;
  boolean restIsScalar;
  final Map<String, List<String>> ownTags = new LinkedHashMap<>();
  int requiredItems = Integer.MAX_VALUE;
  boolean tuple;
  boolean bare;

  private Keys.Builder add(Member.Role role, String name) {
    components.add(new Component(role, name));
    return this;
  }

  private Component last() {
    return components.get(components.size() - 1);
  }

  @Override
  public Keys.Builder required(String name) {
    return add(Member.Role.REQUIRED, name);
  }

  @Override
  public Keys.Builder requiredNullable(String name) {
    required(name);
    last().nullable = true;
    return this;
  }

  @Override
  public Keys.Builder optional(String name) {
    return add(Member.Role.OPTIONAL, name);
  }

  @Override
  public Keys.Builder patch(String name) {
    return add(Member.Role.PATCH, name);
  }

  @Override
  public Keys.Builder flatten(String component, String prefix, Keys keys) {
    add(Member.Role.FLATTENED, component);
    last().prefix = prefix;
    last().flattened = (KeyTable) keys;
    return this;
  }

  @Override
  public Keys.Builder rest(String component, boolean scalarValues) {
    restIsScalar = scalarValues;
    return add(Member.Role.REST, component);
  }

  @Override
  public Keys.Builder alias(String... names) {
    last().aliases = List.of(names);
    return this;
  }

  @Override
  public Keys.Builder component(String name) {
    last().javaName = name;
    return this;
  }

  @Override
  public Keys.Builder message(String message) {
    last().message = message;
    return this;
  }

  @Override
  public Keys.Builder absentMessage(String message) {
    last().absentMessage = message;
    return this;
  }

  @Override
  public Keys.Builder deprecated() {
    last().deprecated = true;
    return this;
  }

  @Override
  public Keys.Builder tag(String key, String... names) {
    ownTags.put(key, List.of(names));
    return this;
  }

  @Override
  public Keys.Builder ignore(String... names) {
    Collections.addAll(ignored, names);
    return this;
  }

  @Override
  public Keys.Builder rejectUnknown() {
    rejectsUnknown = true;
    return this;
  }

  @Override
  public Keys build() {
    return new KeyTable(this, "", false, false, null);
  }

  @Override
  public Keys buildTuple() {
    tuple = true;
    return build();
  }

  @Override
  public Keys buildTuple(int required) {
    requiredItems = required;
    return buildTuple();
  }

  @Override
  public Keys buildValue() {
    bare = true;
    return build();
  }

  Descriptor describe(Class<?> record, Descriptor[] values) {
    if (bare) {
      return values[0].declaredAs(record);
    }
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      members.add(components.get(i).describe(values[i], tuple && i < requiredItems));
    }
    for (String key : ignored) {
      members.add(Member.of(Member.Role.IGNORED, key, Descriptor.of(Object.class), List.of(key)));
    }
    for (Map.Entry<String, List<String>> tag : ownTags.entrySet()) {
      Member names = Member.of(Member.Role.CHOICE, "", Descriptor.of(String.class), tag.getValue());
      Descriptor value = Descriptor.of(Descriptor.Kind.ENUM, String.class, names);
      members.add(Member.of(Member.Role.IGNORED, tag.getKey(), value, List.of(tag.getKey())));
    }
    Descriptor shape =
        Descriptor.of(
            tuple ? Descriptor.Kind.TUPLE : Descriptor.Kind.OBJECT,
            record,
            members.toArray(new Member[0]));
    return (rejectsUnknown ? shape.rejectingUnknown() : shape).declaredAs(record);
  }
}
