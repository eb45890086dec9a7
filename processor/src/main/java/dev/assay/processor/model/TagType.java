package dev.assay.processor.model;

/** What kind of JSON value the tags of a union, or the names of an enum, are. */
public enum TagType {
  TEXT(String.class),
  NUMBER(long.class),
  BOOLEAN(boolean.class);

  private final Class<?> javaType;

  TagType(Class<?> javaType) {
    this.javaType = javaType;
  }

  /** The class by which generated code tells the runtime of it. */
  public Class<?> javaType() {
    return javaType;
  }

  /** Returns whether a name is such a value, in the one way in which that is printed. */
  public boolean allows(String name) {
    return switch (this) {
      case TEXT -> true;
      case NUMBER -> name.matches("0|-?[1-9][0-9]{0,17}");
      case BOOLEAN -> name.equals("true") || name.equals("false");
    };
  }
}
