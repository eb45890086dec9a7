package late;

import other.Generate;

/** {@code Part} comes a round later than the rest. */
interface Wishes {
  @Generate(name = "Color", source = "enum Color { RED }")
  interface ForAnEnum {}

  @Generate(
      name = "Step",
      source =
          """
          @other.Generate(
              name = "Part", source = "@Parseable record Part(java.util.List<@Email String> to) {}")
          class Step {}
          """)
  interface ForARecord {}

  @Generate(
      name = "Even",
      source =
          """
          class Even implements java.util.function.Predicate<Integer> {
            @Override public boolean test(Integer n) { return n % 2 == 0; }
          }
          """)
  interface ForAPredicate {}

  @Generate(
      name = "Tag",
      source =
          """
          import java.lang.annotation.*;
          @ConstraintSet @Size(min = 2)
          @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE}) @interface Tag {}
          """)
  interface ForABundle {}

  @Generate(name = "Limits", source = "interface Limits { int MAX = 7; }")
  interface ForAConstant {}
}
