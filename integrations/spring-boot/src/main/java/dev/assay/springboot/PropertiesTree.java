package dev.assay.springboot;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Node;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.context.properties.bind.BindConstructorProvider;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ObjectUtils;

/**
 * Takes a record that Spring Boot has bound apart again, so that its parser can apply Assay's
 * defaults and normalisers, and each part has its origin.
 *
 * @param origins where each property that was set comes from
 * @param arguments what Boot has passed to constructors, before they could change it
 * @param names the property that each value was bound to
 */
record PropertiesTree(
    Map<ConfigurationPropertyName, String> origins,
    Map<ConfigurationPropertyName, Object> arguments,
    IdentityHashMap<Object, ConfigurationPropertyName> names) {

  Node tree(ConfigurationPropertyName name, @Nullable Object value, Descriptor described) {
    Descriptor descriptor = Descriptors.target(described);
    Object content = ObjectUtils.unwrapOptional(value);
    String location = origins.getOrDefault(name, name.toString());
    if (descriptor.kind() == Descriptor.Kind.LIST && content instanceof Collection<?> items) {
      List<Node> nodes = new ArrayList<>();
      items.forEach(
          item ->
              nodes.add(
                  origins.containsKey(name)
                      ? new Node(item, location)
                      : tree(name.append("[" + nodes.size() + "]"), item, descriptor.item())));
      return new Node(nodes, location);
    }
    if (descriptor.kind() == Descriptor.Kind.MAP && content instanceof Map<?, ?> map) {
      Map<Object, Node> nodes = new LinkedHashMap<>();
      map.forEach(
          (key, item) ->
              nodes.put(
                  key,
                  tree(
                      name.append(ConfigurationPropertyName.adapt(key.toString(), '.')),
                      item,
                      descriptor.item())));
      return new Node(nodes, location);
    }
    if (descriptor.kind() == Descriptor.Kind.OBJECT && content instanceof Record record) {
      ConfigurationPropertyName bound = names.getOrDefault(record, name);
      // A record that has a property of its own was converted from that text.
      if (!origins.containsKey(bound) && isRebuilt(descriptor, record.getClass())) {
        return new Node(components(bound, record, descriptor), location);
      }
    }
    return new Node(Descriptors.asParserInput(described, content), location);
  }

  private Map<String, Node> components(
      ConfigurationPropertyName name, Record record, Descriptor descriptor) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    RecordComponent[] components = record.getClass().getRecordComponents();
    Constructor<?> constructor = Objects.requireNonNull(bindConstructor(record.getClass()));
    for (int i = 0; i < components.length; i++) {
      RecordComponent component = components[i];
      Member member = Objects.requireNonNull(Descriptors.member(descriptor, component));
      MethodParameter parameter = new MethodParameter(constructor, i);
      Name renamed = parameter.getParameterAnnotation(Name.class);
      ConfigurationPropertyName property =
          name.append(
              DataObjectPropertyName.toDashedForm(
                  renamed == null ? component.getName() : renamed.value()));
      Object value = arguments.get(property);
      DefaultValue declared = parameter.getParameterAnnotation(DefaultValue.class);
      boolean converted = value == null && declared != null && declared.value().length > 0;
      if (value == null) {
        value = unsetArgument(record, component, parameter);
      }
      boolean unset =
          value == null || (component.getType().isPrimitive() && !origins.containsKey(property));
      if (!unset || !member.value().hasDefault()) {
        nodes.put(
            member.key(),
            converted
                ? new Node(
                    Descriptors.asParserInput(member.value(), ObjectUtils.unwrapOptional(value)),
                    property.toString())
                : tree(property, value, member.value()));
      }
    }
    return nodes;
  }

  /**
   * Boot does not tell a handler of a {@code @DefaultValue}, and the constructor may have changed
   * it.
   */
  private static @Nullable Object unsetArgument(
      Object record, RecordComponent component, MethodParameter parameter) {
    DefaultValue declared = parameter.getParameterAnnotation(DefaultValue.class);
    if (declared == null) {
      return component.getType().isPrimitive()
          ? Array.get(Array.newInstance(component.getType(), 1), 0)
          : null;
    }
    ConversionService conversions = ApplicationConversionService.getSharedInstance();
    TypeDescriptor target = new TypeDescriptor(parameter);
    String[] texts = declared.value();
    return texts.length > 0 && conversions.canConvert(TypeDescriptor.valueOf(String.class), target)
        ? conversions.convert(texts.length == 1 ? texts[0] : texts, target)
        : new DirectFieldAccessor(record).getPropertyValue(component.getName());
  }

  /** Returns whether Assay's annotations may make another record of the same properties. */
  private static boolean isRebuilt(Descriptor record, Class<?> type) {
    Constructor<?> constructor = bindConstructor(type);
    Object[] canonical =
        Stream.of(type.getRecordComponents()).map(RecordComponent::getType).toArray();
    return !Parseables.isAdopted(type)
        && record.members().stream().allMatch(Member::isKeyed)
        && constructor != null
        && Arrays.equals(constructor.getParameterTypes(), canonical);
  }

  private static @Nullable Constructor<?> bindConstructor(Class<?> type) {
    return BindConstructorProvider.DEFAULT.getBindConstructor(type, true);
  }
}
