package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionFailedException;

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

  /** Where each record was bound, which a map's key or a set's order does not always tell. */
  private final IdentityHashMap<Object, ConfigurationPropertyName> names = new IdentityHashMap<>();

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
      names.put(result, name);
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
        Parseables.parser(type)
            .parse(
                Input.of(
                    new PropertiesTree(origins, arguments, names)
                        .tree(name, bound, Descriptors.of(type))),
                options);
    List<Issue> issues = new ArrayList<>(unconverted.values());
    Set<String> reported =
        issues.stream().flatMap(issue -> issue.location().stream()).collect(Collectors.toSet());
    result.issues().stream()
        .map(issue -> located(under(name, issue)))
        .filter(issue -> issue.location().filter(reported::contains).isEmpty())
        .forEach(issues::add);
    if (!issues.isEmpty()) {
      throw new InvalidInputException(issues);
    }
    // Boot's own instance has lists that can be changed.
    return result.orElseThrow().equals(bound) ? bound : result.orElseThrow();
  }

  /** Adds the origin to an issue from inside a record that was not taken apart. */
  private Issue located(Issue issue) {
    String origin = origins.get(ConfigurationPropertyName.adapt(issue.path().toString(), '.'));
    return origin == null ? issue : issue.withLocation(origin);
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
