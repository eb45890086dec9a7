package dev.assay.llm;

import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A declared type, which may be used in several places and may hold itself. */
final class Definition implements Shape {
  final String name;

  /** Null while it is being built. */
  private @Nullable ShapeUse body;

  Definition(String name) {
    this.name = name;
  }

  void define(ShapeUse use) {
    body = use;
  }

  boolean isDefined() {
    return body != null;
  }

  ShapeUse body() {
    return Objects.requireNonNull(body);
  }

  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    return out.reference(this);
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    return body().shape().read(value, at, in);
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    return body().shape().fits(value, in);
  }

  @Override
  public List<ShapeUse> requiredParts() {
    return List.of(body());
  }

  @Override
  public Shape resolved() {
    return body().shape().resolved();
  }
}
