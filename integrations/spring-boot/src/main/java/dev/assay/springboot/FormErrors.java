package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Primitives;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.core.ResolvableType;
import org.springframework.validation.AbstractBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/**
 * A form's issues and what the user typed. An invalid form has no record, so a view's fields are
 * filled from the request, and go by the names that the request uses.
 */
final class FormErrors extends AbstractBindingResult {
  private static final long serialVersionUID = 1;

  private static final Pattern BRACKETED_KEY = Pattern.compile("\\[[\"']?([^\\[\\]\"']*)[\"']?]");
  private static final Pattern SEPARATORS = Pattern.compile("[_-]");

  private final Class<?> type;

  /** Not every record can be stored in a session, and a view needs only what was typed. */
  private final transient @Nullable Object target;

  /** The texts under each {@link #dotted} key. */
  private final LinkedHashMap<String, List<String>> typed = new LinkedHashMap<>();

  /** The key as it was written, for each {@link #dotted} one. */
  private final LinkedHashMap<String, String> written = new LinkedHashMap<>();

  FormErrors(
      String name, Class<?> type, @Nullable Object target, Map<String, List<String>> fields) {
    super(name);
    this.type = type;
    this.target = target;
    fields.forEach(
        (key, texts) -> {
          typed.put(dotted(key), texts);
          written.put(dotted(key), key);
        });
  }

  void addIssues(List<Issue> issues) {
    Languages.localize(issues).forEach(issue -> addIssue(issue, issue.message()));
  }

  void addIssue(Issue issue, String message) {
    String field = fieldOf(issue);
    add(issue, message, field, getFieldValue(field), this);
  }

  /** Adds issues to the result of Spring's own binding. */
  static void addToBean(List<Issue> issues, BindingResult errors) {
    for (Issue issue : Languages.localize(issues)) {
      String field = issue.path().toString();
      Object value;
      try {
        value = field.isEmpty() ? null : errors.getFieldValue(field);
      } catch (BeansException e) {
        value = null; // The name in the input is not that of a property.
      }
      add(issue, issue.message(), field, value, errors);
    }
  }

  private static void add(
      Issue issue, String message, String field, @Nullable Object value, BindingResult errors) {
    String name = errors.getObjectName();
    String[] codes = {
      issue.code() + "." + name + (field.isEmpty() ? "" : "." + field), issue.code()
    };
    ObjectError error =
        field.isEmpty()
            ? new ObjectError(name, codes, null, message)
            : new ValueHidingError(name, field, value, codes, message);
    error.wrap(issue);
    errors.addError(error);
  }

  /** Returns the input that an issue is shown at; for an item of a repeated key, that key. */
  private String fieldOf(Issue issue) {
    String path = issue.path().toString();
    String key = dotted(path);
    List<Object> segments = issue.path().segments();
    if (!written.containsKey(key)
        && segments.size() > 1
        && segments.get(segments.size() - 1) instanceof Integer) {
      key = key.substring(0, key.lastIndexOf('.'));
    }
    return written.getOrDefault(key, path);
  }

  @Override
  public @Nullable Object getTarget() {
    return target;
  }

  @Override
  public @Nullable Object getFieldValue(String field) {
    return getRawFieldValue(field);
  }

  @Override
  public @Nullable Object getRawFieldValue(String field) {
    return getActualFieldValue(fixedField(field));
  }

  @Override
  protected @Nullable Object getActualFieldValue(String field) {
    List<String> texts = typed.get(dotted(field));
    if (texts == null || texts.isEmpty()) {
      return null;
    }
    String last = texts.get(texts.size() - 1);
    if (isBoolean(field)) {
      return Primitives.bool().parse(Input.text(last)).fold(ticked -> ticked, issues -> last);
    }
    return texts.size() == 1 ? last : texts;
  }

  /** A view needs this to tell a single checkbox from one of a group. All other fields are text. */
  @Override
  public @Nullable Class<?> getFieldType(@Nullable String field) {
    return field != null && isBoolean(fixedField(field)) ? Boolean.class : null;
  }

  private boolean isBoolean(String field) {
    ResolvableType found = ResolvableType.forClass(type);
    for (String key : dotted(field).split("\\.", -1)) {
      found = withoutOptional(child(found, key));
    }
    return found.toClass() == boolean.class || found.toClass() == Boolean.class;
  }

  private static ResolvableType child(ResolvableType parent, String key) {
    if (!parent.toClass().isRecord()) {
      return parent.getNested(2);
    }
    for (RecordComponent component : parent.toClass().getRecordComponents()) {
      if (component.getName().equalsIgnoreCase(SEPARATORS.matcher(key).replaceAll(""))) {
        return ResolvableType.forType(component.getGenericType());
      }
    }
    return ResolvableType.NONE;
  }

  private static ResolvableType withoutOptional(ResolvableType type) {
    return type.toClass() == Optional.class ? type.getGeneric(0) : type;
  }

  /** Returns one spelling for {@code a[b][0][]} and {@code a.b[0]}. */
  private static String dotted(String key) {
    return BRACKETED_KEY.matcher(key.replace("[]", "")).replaceAll(".$1");
  }

  /** Spring's error prints the rejected value, which may be a password, and is often logged. */
  private static final class ValueHidingError extends FieldError {
    private static final long serialVersionUID = 1;

    ValueHidingError(
        String name, String field, @Nullable Object value, String[] codes, String message) {
      super(name, field, value, false, codes, null, message);
    }

    @Override
    public String toString() {
      return getObjectName() + "." + getField() + " " + getDefaultMessage();
    }
  }
}
