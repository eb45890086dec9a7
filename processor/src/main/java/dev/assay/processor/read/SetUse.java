package dev.assay.processor.read;

import dev.assay.annotations.Description;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Transform;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.report.Template;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * One use of a {@code @ConstraintSet}, and what it hands to the annotations inside it.
 *
 * @param name the simple name of the set that the user wrote, which is the outermost
 * @param attributes by name, with those of the sets around this one
 */
record SetUse(String name, Map<String, Attribute> attributes) {
  static final String MESSAGE = "message";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\p{L}[\\p{L}\\p{N}_]*)}");

  /** {@code value} is in the form of {@link AnnotationValues#values}. */
  record Attribute(TypeMirror type, Object value) {}

  /**
   * The class that a {@code @Refine} or a {@code @Transform} names.
   *
   * @param set the set that the annotation came from, or null
   */
  record NamedClass(TypeMirror type, @Nullable SetUse set) {
    static NamedClass of(AnnotationValues annotation) {
      Object value = annotation.get("value", Object.class);
      return value instanceof NamedClass named ? named : new NamedClass((TypeMirror) value, null);
    }
  }

  /** Returns the use of a set, which is written inside {@code outer} unless that is null. */
  static SetUse of(TypeElement set, AnnotationValues values, @Nullable SetUse outer) {
    Map<String, Attribute> attributes =
        new LinkedHashMap<>(outer == null ? Map.of() : outer.attributes);
    for (ExecutableElement member : ElementFilter.methodsIn(set.getEnclosedElements())) {
      String name = member.getSimpleName().toString();
      boolean wins =
          name.equals(MESSAGE)
              ? outer == null || outer.message().isEmpty()
              : values.written().contains(name) || !attributes.containsKey(name);
      if (wins) {
        attributes.put(name, new Attribute(member.getReturnType(), values.get(name, Object.class)));
      }
    }
    // Sorted, because compilers list the members of a compiled annotation in different orders.
    return new SetUse(
        outer == null ? set.getSimpleName().toString() : outer.name, new TreeMap<>(attributes));
  }

  /**
   * Returns the set's {@code message} attribute, which replaces its constraints' messages; or "".
   */
  String message() {
    Attribute message = attributes.get(MESSAGE);
    return message != null && message.value() instanceof String text ? text : "";
  }

  /** Returns an annotation of the set with the attributes filled in. */
  AnnotationValues apply(AnnotationValues annotation) {
    Map<String, Object> values = new TreeMap<>(annotation.values());
    Set<String> written = new HashSet<>(annotation.written());
    String member = textMember(annotation);
    if (!attributes.isEmpty() && values.get(member) instanceof String own) {
      boolean replaced =
          !message().isEmpty() && (member.equals(MESSAGE) || annotation.is(IssueMessage.class));
      String text = replaced ? message() : own;
      if (replaced) {
        written.add(member);
      }
      // A predicate's issues have the attributes as params, so its message is filled at run time.
      values.put(member, annotation.is(Refine.class) ? text : fill(text, annotation));
    }
    if (namesUserClass(annotation)) {
      values.put("value", new NamedClass(annotation.get("value", TypeMirror.class), this));
    }
    return new AnnotationValues(annotation.type(), values, written, name);
  }

  static boolean namesUserClass(AnnotationValues annotation) {
    return annotation.is(Refine.class) || annotation.is(Transform.class);
  }

  /** Returns the name of the member whose text may have placeholders. */
  static String textMember(AnnotationValues annotation) {
    return annotation.is(Meta.class)
            || annotation.is(Description.class)
            || annotation.is(IssueMessage.class)
        ? "value"
        : MESSAGE;
  }

  private Object fill(String text, AnnotationValues annotation) {
    Matcher whole = PLACEHOLDER.matcher(text);
    Attribute only = whole.matches() ? attributes.get(whole.group(1)) : null;
    if (only != null && annotation.is(Meta.class)) {
      return asJson(only.value());
    }
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              Attribute attribute = attributes.get(found.group(1));
              // In @Size(max = 5, message = "{max}"), the constraint's own param is meant.
              boolean shadowed =
                  textMember(annotation).equals(MESSAGE)
                      && annotation.written().contains(found.group(1));
              if (attribute == null || shadowed) {
                return Matcher.quoteReplacement(found.group());
              }
              String value = asText(attribute.value());
              boolean isTemplate = !annotation.is(Meta.class) && !annotation.is(Description.class);
              return Matcher.quoteReplacement(
                  isTemplate ? value.replace("{", "{" + Template.BRACE + "}") : value);
            });
  }

  private static Object asJson(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(SetUse::asJson).toList();
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(number.toString());
    }
    return value instanceof Boolean ? value : asText(value);
  }

  private static String asText(Object value) {
    return value instanceof List<?> items
        ? items.stream().map(SetUse::asText).collect(Collectors.joining(", "))
        : value.toString();
  }
}
