package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.Supplied;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/**
 * The fields of a query or a form, with the path's variables.
 *
 * @param values what was sent under each key
 * @param files the uploaded files under each key
 * @param pathVariables the keys that come from the path
 */
record FormFields(
    Map<String, List<String>> values,
    Map<String, ? extends List<?>> files,
    Set<String> pathVariables) {
  /** What Spring Security and Spring's method filter add to a form. */
  private static final Set<String> FRAMEWORK_KEYS = Set.of("_csrf", "_method");

  static FormFields of(
      Map<String, List<String>> parameters,
      Map<String, ? extends List<?>> files,
      Map<String, String> pathVariables) {
    Map<String, List<String>> values = new LinkedHashMap<>(parameters);
    values
        .entrySet()
        .removeIf(
            field ->
                FRAMEWORK_KEYS.contains(field.getKey())
                    || isMarker(field.getKey(), field.getValue()));
    // The path wins, because access is granted by path.
    pathVariables.forEach((key, text) -> values.put(key, List.of(text)));
    return new FormFields(values, files, pathVariables.keySet());
  }

  /**
   * Parses the fields into an argument. One that is optional is empty if none of its keys is sent.
   */
  Result<Object> parse(Argument argument, Options options) {
    if (Parseables.isSingleValue(argument.type().toClass())) {
      Result<Object> result =
          NamedValues.parse(argument.type(), values.get(argument.name()), options);
      if (argument.takesOptional() && argument.isAbsentAndOptional(result.issues())) {
        return Result.ok(Optional.empty());
      }
      return result.isOk() ? result : Result.err(NamedValues.named(argument, result.issues()));
    }
    Map<String, List<String>> fields = new LinkedHashMap<>(values);
    FormattedDates.toIso(fields, argument.type());
    Map<String, Object> placeholders = takesFiles(argument) ? addPlaceholders(fields) : Map.of();
    if (argument.takesOptional()
        && fields.keySet().stream()
            .allMatch(key -> pathVariables.contains(key) && !reads(argument, key))) {
      return Result.ok(Optional.empty());
    }
    Parser<Object> parser = Parseables.parser(argument.type());
    Options withFiles =
        placeholders.isEmpty() ? options : options.withContext(Supplied.class, placeholders::get);
    Result<Object> result = parser.parse(Input.form(fields), withFiles);
    // A record that rejects unknown keys need not declare the path's.
    boolean dropped = false;
    for (Issue issue : result.issues()) {
      List<Object> path = issue.path().segments();
      if (issue.code().equals(Issue.UNKNOWN_FIELD)
          && path.size() == 1
          && pathVariables.contains(path.get(0).toString())) {
        dropped |= fields.remove(path.get(0).toString()) != null;
      }
    }
    return dropped ? parser.parse(Input.form(fields), withFiles) : result;
  }

  private static boolean reads(Argument argument, String key) {
    return Descriptors.of(argument.type()).members().stream()
        .anyMatch(member -> member.isKeyed() && member.keys().contains(key));
  }

  private boolean takesFiles(Argument argument) {
    return !files.isEmpty()
        && TypeGraph.parseablesIn(argument.type()).stream()
            .flatMap(type -> TypeGraph.fields(type).stream())
            .anyMatch(
                field ->
                    field
                        .getGenericType()
                        .getTypeName()
                        .matches(".*org\\.springframework\\.[\\w.]*\\.multipart\\..*"));
  }

  /**
   * Input.form takes only text, so each file is given as a placeholder that the parser looks up.
   */
  private Map<String, Object> addPlaceholders(Map<String, List<String>> fields) {
    Map<String, Object> placeholders = new HashMap<>();
    files.forEach(
        (key, uploads) -> {
          List<String> texts = new ArrayList<>();
          for (Object upload : uploads) {
            // A browser sends a nameless, empty file for an input in which none was chosen.
            if (!(upload instanceof MultipartFile file
                && file.isEmpty()
                && !StringUtils.hasLength(file.getOriginalFilename()))) {
              texts.add("file " + placeholders.size());
              placeholders.put("file " + placeholders.size(), upload);
            }
          }
          if (!texts.isEmpty()) {
            fields.put(key, texts);
          }
        });
    return placeholders;
  }

  /** Thymeleaf and Spring's tags put such a hidden field beside a checkbox or a multiple choice. */
  private static boolean isMarker(String key, List<String> texts) {
    return key.startsWith("_") && texts.stream().allMatch("on"::equals);
  }
}
