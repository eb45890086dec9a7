package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Adopted;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Node;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.util.ObjectUtils;

/**
 * Parses what Spring Boot has bound to a {@code @ConfigurationProperties} record, so that the
 * application does not start with faults, and the failure lists them all with their origins.
 */
final class PropertiesChecker extends AbstractBindHandler {
  private final Options options;
  private final Map<ConfigurationPropertyName, String> origins = new HashMap<>();
  private final Map<ConfigurationPropertyName, Issue> unconverted = new LinkedHashMap<>();

  /**
   * What Boot has passed to constructors. A constructor may change it, and must not do so twice.
   */
  private final Map<ConfigurationPropertyName, Object> arguments = new HashMap<>();

  /** The outermost parseable record that is being bound. */
  private @Nullable ConfigurationPropertyName root;

  PropertiesChecker(BindHandler parent, Options options) {
    super(parent);
    this.options = options;
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    Class<?> type = target.getType().toClass();
    if (root == null && type.isRecord() && Parseables.isParseable(type)) {
      root = name;
    }
    return super.onStart(name, target, context);
  }

  @Override
  public @Nullable Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    noteOrigin(name, context);
    if (root != null) {
      arguments.put(name, result);
    }
    return super.onSuccess(
        name, target, context, isRoot(name) ? parse(name, target.getType(), result) : result);
  }

  /** Boot creates the record from defaults if none of its properties is set. */
  @Override
  public Object onCreate(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    return super.onCreate(
        name, target, context, isRoot(name) ? parse(name, target.getType(), result) : result);
  }

  /** A value that cannot be converted is left out, so that the other faults are found too. */
  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    if (root != null && error instanceof ConversionFailedException) {
      noteOrigin(name, context);
      Issue issue =
          Issue.of(Issue.INVALID_FORMAT, "must be a valid {type}")
              .withParam("type", target.getType().toClass().getSimpleName());
      unconverted.put(
          name, under(name, issue.withLocation(origins.getOrDefault(name, name.toString()))));
      return null;
    }
    if (isRoot(name) && !unconverted.isEmpty() && !(error instanceof InvalidInputException)) {
      throw new InvalidInputException(List.copyOf(unconverted.values()));
    }
    return super.onFailure(name, target, context, error);
  }

  @Override
  public void onFinish(
      ConfigurationPropertyName name,
      Bindable<?> target,
      BindContext context,
      @Nullable Object result)
      throws Exception {
    if (isRoot(name)) {
      root = null;
      if (!unconverted.isEmpty()) {
        throw new InvalidInputException(List.copyOf(unconverted.values()));
      }
    }
    super.onFinish(name, target, context, result);
  }

  private boolean isRoot(ConfigurationPropertyName name) {
    return root != null && root.equals(name);
  }

  private void noteOrigin(ConfigurationPropertyName name, BindContext context) {
    ConfigurationProperty property = context.getConfigurationProperty();
    if (root != null && property != null && property.getName().equals(name)) {
      origins.put(
          name, name + (property.getOrigin() == null ? "" : " from " + property.getOrigin()));
    }
  }

  private Object parse(ConfigurationPropertyName name, ResolvableType type, Object bound) {
    Result<Object> result =
        Parseables.parser(type).parse(Input.of(tree(name, bound, Descriptors.of(type))), options);
    List<Issue> issues = new ArrayList<>(unconverted.values());
    Set<String> reported =
        issues.stream().flatMap(issue -> issue.location().stream()).collect(Collectors.toSet());
    result.issues().stream()
        .filter(issue -> issue.location().filter(reported::contains).isEmpty())
        .forEach(issue -> issues.add(under(name, issue)));
    if (!issues.isEmpty()) {
      throw new InvalidInputException(issues);
    }
    return Parseables.parser(type) instanceof Adopted ? bound : result.orElseThrow();
  }

  /**
   * Takes a bound value apart again, so that each part has its origin and gets Assay's defaults.
   */
  private Node tree(ConfigurationPropertyName name, @Nullable Object value, Descriptor described) {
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
    boolean plainRecord =
        descriptor.kind() == Descriptor.Kind.OBJECT
            && content instanceof Record
            && descriptor.members().stream().allMatch(Member::isKeyed);
    return new Node(
        plainRecord
            ? components(name, Objects.requireNonNull(content), descriptor)
            : Descriptors.finished(described, content),
        location);
  }

  private Map<String, Node> components(
      ConfigurationPropertyName name, Object record, Descriptor descriptor) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Member member = Objects.requireNonNull(Descriptors.member(descriptor, component));
      ConfigurationPropertyName property =
          name.append(DataObjectPropertyName.toDashedForm(component.getName()));
      Object value =
          arguments.containsKey(property)
              ? arguments.get(property)
              : new DirectFieldAccessor(record).getPropertyValue(component.getName());
      boolean unset =
          value == null || (component.getType().isPrimitive() && !origins.containsKey(property));
      if (!unset || !member.value().hasDefault()) {
        nodes.put(member.key(), tree(property, value, member.value()));
      }
    }
    return nodes;
  }

  private static Issue under(ConfigurationPropertyName name, Issue issue) {
    Issue moved = issue;
    for (int i = name.getNumberOfElements() - 1; i >= 0; i--) {
      String element = name.getElement(i, ConfigurationPropertyName.Form.ORIGINAL);
      moved = name.isNumericIndex(i) ? moved.at(Integer.parseInt(element)) : moved.at(element);
    }
    return moved;
  }
}
