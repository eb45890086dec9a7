package dev.assay.springboot;

import dev.assay.Issue;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.util.ReflectionUtils;

/** Collects the names and values in the object that a request's body was read into. */
final class BodyTexts {
  private final List<String> texts = new ArrayList<>();
  private final Deque<Object> pending = new ArrayDeque<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean complete = true;

  BodyTexts(Object body) {
    add(body);
    while (!pending.isEmpty()) {
      visit(pending.pop());
    }
  }

  List<String> texts() {
    return texts;
  }

  /** Returns false if some of the body is a stream or binary data, which may hold any text. */
  boolean isComplete() {
    return complete;
  }

  private void add(@Nullable Object value) {
    if (value != null && seen.add(value)) {
      pending.push(value);
    }
  }

  private void visit(Object value) {
    if (value instanceof byte[] bytes) {
      String text = new String(bytes, StandardCharsets.UTF_8);
      complete &= text.indexOf('\uFFFD') < 0;
      texts.add(text);
    } else if (value instanceof InputStream
        || value instanceof InputStreamSource
        || value instanceof ByteBuffer
        || value instanceof DataBuffer) {
      complete = false;
    } else if (Map.of().equals(value) || List.of().equals(value)) {
      texts.add(value.toString());
    } else if (value instanceof Map<?, ?> map) {
      map.keySet().forEach(this::add);
      map.values().forEach(this::add);
    } else if (value instanceof Collection<?> items) {
      items.forEach(this::add);
    } else if (value instanceof Object[] array) {
      Arrays.asList(array).forEach(this::add);
    } else if (TypeGraph.isLibraryClass(value.getClass())
        || value.getClass().getPackageName().equals(Issue.class.getPackageName())) {
      texts.add(value.toString());
    } else {
      visitFields(value);
    }
  }

  private void visitFields(Object value) {
    if (value instanceof Enum<?> constant) {
      texts.add(constant.name());
    }
    for (Field field : TypeGraph.fields(value.getClass())) {
      if (field.trySetAccessible()) {
        texts.add(field.getName());
        add(ReflectionUtils.getField(field, value));
      } else {
        complete = false;
      }
    }
  }
}
