package dev.assay.processor.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The annotations, other than constraints, that a type, a component or a type argument can have.
 *
 * @param coerce whether it and all under it are coerced
 * @param secret whether issues must not quote its value
 * @param issueMessage the message of its issues that have none of their own
 * @param absentMessage the message for a value that is absent or null, from a Jakarta constraint
 * @param nullIf the spellings of null
 * @param description from the annotation, or else from Javadoc
 * @param examples written as defaults are
 * @param meta further keywords for its JSON Schema, in order. A value is text as written, or the
 *     number, boolean or list that an attribute of a constraint set gives
 */
public record Traits(
    boolean coerce,
    boolean secret,
    @Nullable String issueMessage,
    @Nullable String absentMessage,
    List<String> nullIf,
    @Nullable String description,
    List<String> examples,
    Map<String, Object> meta) {
  public static final Traits NONE =
      new Traits(false, false, null, null, List.of(), null, List.of(), Map.of());

  public static final Traits COERCE =
      new Traits(true, false, null, null, List.of(), null, List.of(), Map.of());

  public static final Traits SECRET =
      new Traits(false, true, null, null, List.of(), null, List.of(), Map.of());

  /** Returns these traits plus the coercion, secrecy and message that the type itself declares. */
  public Traits within(Traits type) {
    return new Traits(
        coerce || type.coerce,
        secret || type.secret,
        issueMessage != null ? issueMessage : type.issueMessage,
        absentMessage,
        nullIf,
        description,
        examples,
        meta);
  }

  public Traits withAbsentMessage(@Nullable String message) {
    return new Traits(coerce, secret, issueMessage, message, nullIf, description, examples, meta);
  }

  /** Returns these traits with more keywords, of which those that it has already are left out. */
  public Traits withMeta(Map<String, Object> more) {
    Map<String, Object> all = new LinkedHashMap<>(meta);
    more.forEach(all::putIfAbsent);
    return new Traits(
        coerce,
        secret,
        issueMessage,
        absentMessage,
        nullIf,
        description,
        examples,
        Collections.unmodifiableMap(all));
  }

  public Traits withoutExamples() {
    return new Traits(
        coerce, secret, issueMessage, absentMessage, nullIf, description, List.of(), meta);
  }

  /** Whether generated code must switch on coercion, secrecy or a message around the value. */
  public boolean isScoped() {
    return coerce || secret || issueMessage != null;
  }
}
