package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.BindParam;

/**
 * Builds the tree of a query or a form as Spring's constructor binding understands it: by Java's
 * names or {@code @BindParam}, with checkbox markers, and with each value converted by the binder,
 * which knows comma lists, {@code @DateTimeFormat} and the application's converters.
 */
final class FormTreeBuilder {
  /** An index may be any number, and the list is as long as the greatest one. */
  private static final int MAX_ITEMS = 256;

  private final NavigableMap<String, Object> values;
  private final Function<String, @Nullable Object> headers;
  private final WebDataBinder binder;
  private final Options options;
  private final List<Issue> conversionIssues = new ArrayList<>();
  private int depth;

  /** Each value is a text, a file, or an array or list of them. Headers fill in for absent keys. */
  FormTreeBuilder(
      Map<String, Object> values,
      Function<String, @Nullable Object> headers,
      WebDataBinder binder,
      Options options) {
    this.values = new TreeMap<>(values);
    this.headers = headers;
    this.binder = binder;
    this.options = options;
  }

  /** Returns whether a component is parseable, or is surely converted from the text of one key. */
  static boolean canBind(ResolvableType type) {
    Class<?> raw = type.toClass();
    if (raw.isArray()
        || Collection.class.isAssignableFrom(raw)
        || Map.class.isAssignableFrom(raw)) {
      return canBind(Descriptors.itemOf(type));
    }
    return Parseables.isParseable(raw)
        ? raw.isRecord() || raw.isEnum()
        : raw.isEnum() || TypeGraph.isLibraryClass(raw);
  }

  Result<Object> parse(ResolvableType type) {
    return DropIn.parse(type, record("", Descriptors.of(type), type), conversionIssues, options);
  }

  private Map<String, @Nullable Object> record(
      String prefix, Descriptor record, ResolvableType type) {
    Map<String, @Nullable Object> tree = new LinkedHashMap<>();
    if (++depth > options.maxDepth()) {
      conversionIssues.add(
          Issue.of(Issue.LIMIT, "{limit.depth}")
              .withParam("limit", "depth")
              .withParam("max", options.maxDepth()));
    }
    RecordComponent[] components = type.toClass().getRecordComponents();
    Constructor<?> constructor = BeanUtils.getResolvableConstructor(type.toClass());
    for (int i = 0; i < components.length && depth <= options.maxDepth(); i++) {
      Member member = Objects.requireNonNull(Descriptors.member(record, components[i]));
      MethodParameter parameter =
          MethodParameter.forFieldAwareConstructor(constructor, i, components[i].getName());
      BindParam renamed = parameter.getParameterAnnotation(BindParam.class);
      String path =
          prefix
              + (renamed == null || renamed.value().isEmpty()
                  ? components[i].getName()
                  : renamed.value());
      TypeDescriptor target =
          new TypeDescriptor(
              ResolvableType.forType(components[i].getGenericType(), type),
              null,
              parameter.getParameterAnnotations());
      tree.put(
          member.key(),
          Descriptors.asParserInput(
              member.value(),
              value(path, member.value(), Descriptors.typeOf(components[i], type), target)));
    }
    depth--;
    return tree;
  }

  private @Nullable Object value(
      String path, Descriptor described, ResolvableType type, TypeDescriptor target) {
    Descriptor descriptor = Descriptors.target(described);
    Object given = given(path, target.getType());
    if (given == null) {
      if (descriptor.kind() == Descriptor.Kind.OBJECT && !keysUnder(path + ".").isEmpty()) {
        return record(path + ".", descriptor, type);
      }
      if ((descriptor.kind() == Descriptor.Kind.LIST || descriptor.kind() == Descriptor.Kind.MAP)
          && !keysUnder(path + "[").isEmpty()) {
        return indexed(path, descriptor, Descriptors.itemOf(type), target);
      }
    }
    try {
      return binder.convertIfNecessary(given, target.getType(), target);
    } catch (TypeMismatchException e) {
      conversionIssues.add(
          (given == null ? Argument.REQUIRED : Issue.of(Issue.INVALID_FORMAT, "is invalid"))
              .at(path));
      return null;
    }
  }

  private @Nullable Object given(String path, Class<?> type) {
    Object given = values.containsKey(path) ? values.get(path) : values.get(path + "[]");
    given = given != null ? given : headers.apply(path);
    given = given != null ? given : values.get(binder.getFieldDefaultPrefix() + path);
    return given == null && values.containsKey(binder.getFieldMarkerPrefix() + path)
        ? binder.getEmptyValue(type)
        : given;
  }

  /** Reads keys such as {@code lines[0].sku} and {@code labels[gift]}. */
  private Object indexed(
      String path, Descriptor container, ResolvableType item, TypeDescriptor outer) {
    TypeDescriptor target = new TypeDescriptor(item, null, outer.getAnnotations());
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (String key : keysUnder(path + "[")) {
      int end = key.indexOf(']', path.length());
      String name =
          end < 0
              ? ""
              : key.substring(path.length() + 1, end).replaceFirst("^(['\"])(.*)\\1$", "$2");
      if (end >= 0 && !entries.containsKey(name)) {
        entries.put(name, value(key.substring(0, end + 1), container.item(), item, target));
      }
    }
    if (container.kind() == Descriptor.Kind.MAP) {
      return entries;
    }
    List<@Nullable Object> items = new ArrayList<>();
    entries.forEach(
        (name, value) -> {
          int index = name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : -1;
          if (index < 0) {
            conversionIssues.add(Issue.of(Issue.INVALID_FORMAT, "is invalid").at(name).at(path));
          } else if (index >= Math.max(MAX_ITEMS, entries.size())) {
            conversionIssues.add(
                Issue.of(Issue.LIMIT, "has an index of {max} or more")
                    .withParam("max", MAX_ITEMS)
                    .withParam("limit", "index")
                    .at(index)
                    .at(path));
          } else {
            items.addAll(Collections.nCopies(Math.max(0, index + 1 - items.size()), null));
            items.set(index, value);
          }
        });
    return items;
  }

  private Set<String> keysUnder(String prefix) {
    return values.subMap(prefix, prefix + Character.MAX_VALUE).keySet();
  }
}
