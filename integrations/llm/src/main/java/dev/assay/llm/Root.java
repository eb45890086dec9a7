package dev.assay.llm;

import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;

/**
 * The shape of a whole reply. Providers want an object there, so anything else is written as {@code
 * {"value": ...}}.
 *
 * @param name the declared type's, or else a general one
 * @param hasSecrets whether any value in it is secret
 */
record Root(String name, ShapeUse use, boolean hasSecrets) {
  private static final String KEY = "value";

  boolean isWrapped() {
    return use.nullable() || !(use.shape().resolved() instanceof RecordShape);
  }

  /** Returns the object that the model writes. It is in place even if it is also a definition. */
  ShapeUse object() {
    if (isWrapped()) {
      return new ShapeUse(new RecordShape(List.of(Field.required(KEY, use)), null));
    }
    return use.shape() instanceof Definition definition
        ? definition.body().saying(use.description())
        : use;
  }

  /** Reads JSON that has been found in a reply, or passes on the issues of finding it. */
  <T> Result<T> parse(Result<Object> json, Parser<T> parser, ReplyReader in) {
    if (json.isOk()) {
      return in.parse(json.orElseThrow(), this, parser);
    }
    // These paths were made without the schema, so they could repeat the keys of a secret map.
    return Result.err(
        json.issues().stream()
            .map(issue -> hasSecrets ? Node.moved(issue, any -> List.of()) : issue)
            .toList());
  }

  Node read(Object reply, Place at, ReplyReader in) {
    if (isWrapped()
        && in.unquoted(reply) instanceof Map<?, ?> wrapper
        && wrapper.containsKey(KEY)
        && (wrapper.size() == 1 || !use.fits(wrapper, in))) {
      return use.read(wrapper.get(KEY), at.inside(KEY), in);
    }
    // A model that is not held to the schema may leave the wrapper out.
    return use.read(reply, at, in);
  }
}
