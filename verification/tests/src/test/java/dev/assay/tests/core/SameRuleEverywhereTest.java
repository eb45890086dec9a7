package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A type reads alike as a component, as a type argument and when it is looked up. */
class SameRuleEverywhereTest {
  @Parseable(shape = Shape.VALUE)
  record Level(String name) {}

  @Parseable(shape = Shape.VALUE)
  record Brand<T>(T value) {}

  @Parseable
  record Db(String url) {}

  @Parseable
  record Maps(
      Map<String, String> text,
      Map<String, Level> branded,
      Map<String, Optional<Integer>> optional,
      Map<String, Object> any,
      Map<String, Db> records,
      Map<String, Brand<Db>> wrapped) {}

  @Parseable
  record Box<T>(Map<String, T> all) {}

  @Parseable
  record Open<T>(@Rest Map<String, T> all) {}

  private static Type typeOf(String component) {
    return Stream.of(Maps.class.getRecordComponents())
        .filter(part -> part.getName().equals(component))
        .findFirst()
        .orElseThrow()
        .getGenericType();
  }

  @Test
  void dottedKeysOfAMap() {
    Map<String, String> expected =
        Map.of(
            "text",
            "{a.url=1}",
            "branded",
            "{a.url=Level[name=1]}",
            "optional",
            "{a.url=Optional[1]}",
            "any",
            "{a={url=1}}",
            "records",
            "{a=Db[url=1]}",
            "wrapped",
            "{a=Brand[value=Db[url=1]]}");
    Map<String, String> input =
        expected.keySet().stream().collect(Collectors.toMap(name -> name + ".a.url", name -> "1"));
    String components = outcome(Parsers.parse(Maps.class, Input.strings(input)));
    expected.forEach(
        (name, map) -> {
          Parser<Object> value =
              Parser.forType(
                  ((java.lang.reflect.ParameterizedType) typeOf(name)).getActualTypeArguments()[1]);
          assertThat(components).contains(name + "=" + map);
          assertThat(
                  outcome(Parser.forType(typeOf(name)).parse(Input.strings(Map.of("a.url", "1")))))
              .isEqualTo(map);
          assertThat(
                  outcome(
                      SameRuleEverywhereTest_BoxParser.of(value)
                          .parse(Input.strings(Map.of("all.a.url", "1")))))
              .isEqualTo("Box[all=" + map + "]");
          assertThat(
                  outcome(
                      SameRuleEverywhereTest_OpenParser.of(value)
                          .parse(Input.strings(Map.of("a.url", "1")))))
              .isEqualTo("Open[all=" + map + "]");
        });
  }

  @SuppressWarnings("ArrayRecordComponent")
  @Parseable
  record Anything(List<Object> list, Object[] array, Object one, @Rest Map<String, Object> rest) {}

  @Test
  void aContainerOfObjectsHoldsNullAsAnObjectDoes() {
    assertThat(strict(Anything.class, "{'list':[null],'array':[null],'one':[null],'a':null}"))
        .contains("list=[null]", "one=[null]", "rest={a=null}");
    assertThat(strict(Anything.class, "{'list':[],'array':[],'one':null}"))
        .isEqualTo("one:required");
    assertThat(outcome(Parser.forType(typeOf("any")).parse(json("{'a':null}"))))
        .isEqualTo("{a=null}");
  }

  enum Colour {
    @JsonProperty("dark-red")
    @JsonAlias("maroon")
    DARK_RED,
    @JsonProperty
    BLUE
  }

  @Parseable
  record Paint(Colour colour) {}

  @Test
  void jacksonsNamesOfAnEnum() {
    for (String name : List.of("'dark-red'", "'maroon'", "'BLUE'", "'DARK_RED'")) {
      String alone = strict(Colour.class, name);
      assertThat(strict(Paint.class, "{'colour':" + name + "}")).contains(alone);
      assertThat(alone.equals(":not_allowed")).isEqualTo(name.equals("'DARK_RED'"));
    }
  }
}
