package dev.assay.tests.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Jackson's annotations are found wherever Jackson 2 or 3 finds them. */
class JacksonPlacesTest {
  private static final ObjectMapper JACKSON_2 = new ObjectMapper();
  private static final JsonMapper JACKSON_3 =
      JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();

  /** Gives its settings to the records inside it. */
  @Parseable(unknown = Unknown.REJECT, nullable = true)
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"})
  record Cases() {
    record IsGetter(Boolean admin) {
      @JsonIgnore
      public boolean isAdmin() {
        return true;
      }
    }

    record IsGetterOfText(String admin) {
      @JsonIgnore
      public String isAdmin() {
        return "";
      }
    }

    record PrivateGetter(String admin) {
      @JsonIgnore
      private String getAdmin() {
        return "";
      }
    }

    record StaticGetter(String admin) {
      @JsonIgnore
      public static String getAdmin() {
        return "";
      }
    }

    record Setter(String admin) {
      @JsonIgnore
      public void setAdmin(String s) {}
    }

    record Overload(String admin) {
      @JsonIgnore
      public void admin(String s) {}
    }

    record Explicit(@JsonProperty("admin") String admin) {
      @JsonIgnore
      public String getAdmin() {
        return "";
      }
    }

    record ExplicitlyRenamed(@JsonProperty("x") String admin) {
      @JsonIgnore
      public String getAdmin() {
        return "";
      }
    }

    record KeyOfAnIgnoredGetter(@JsonProperty("admin") String y) {
      @JsonIgnore
      public String getAdmin() {
        return "";
      }
    }

    record ReadOnlyByName(String admin) {
      @JsonProperty(value = "admin", access = Access.READ_ONLY)
      public String other() {
        return "";
      }
    }

    record RenamedByGetter(String admin) {
      @JsonProperty("x")
      public String getAdmin() {
        return "";
      }
    }

    record RenamedTwice(@JsonProperty("admin") String admin) {
      @JsonProperty("x")
      public String getAdmin() {
        return "";
      }
    }

    record IgnoredNonComponent(String y) {
      @JsonIgnore
      public String getAdmin() {
        return "";
      }
    }

    record ReadOnlyNonComponent(String y) {
      @JsonProperty(access = Access.READ_ONLY)
      public String admin() {
        return "";
      }
    }

    record WrittenNonComponent(String y) {
      @JsonProperty
      public String admin() {
        return "";
      }
    }

    interface HidesGetter {
      @JsonIgnore
      default String getAdmin() {
        return "";
      }
    }

    record DefaultGetter(String admin) implements HidesGetter {}

    record OverriddenGetter(String admin) implements HidesGetter {
      @Override
      @JsonIgnore(false)
      public String getAdmin() {
        return "";
      }
    }

    interface HidesAccessor {
      @JsonIgnore
      String admin();
    }

    record InheritedAccessor(String admin) implements HidesAccessor {}

    record OverriddenAccessor(@JsonIgnore(false) String admin) implements HidesAccessor {}

    record ExplicitButHidden(@JsonProperty String admin) implements HidesAccessor {}

    interface Renames {
      @JsonProperty("x")
      String admin();
    }

    record InheritedName(String admin) implements Renames {}

    interface Aliases {
      @JsonAlias("x")
      String admin();
    }

    record InheritedAlias(String admin) implements Aliases {}

    @JsonIgnoreProperties("admin")
    interface ListsAdmin {}

    @JsonIgnoreProperties("x")
    interface ListsX {}

    record FirstListWins(String admin, String x) implements ListsAdmin, ListsX {}

    @JsonIgnoreProperties("x")
    record OwnListWins(String admin, String x) implements ListsAdmin {}

    @JsonIgnoreProperties("admin")
    record ListedByJavaName(@JsonProperty("x") String admin) {}

    @JsonIgnoreProperties("x")
    record ListedAlias(@JsonAlias("x") String admin) {}

    @JsonIgnoreProperties("admin")
    record AliasOfListed(@JsonAlias("x") String admin) {}

    record AliasOfIgnored(@JsonIgnore @JsonAlias("x") String admin) {}

    @JsonIgnoreProperties("admin")
    record OtherCase(String admin) {
      @JsonIgnore
      public String getADMIN() {
        return "";
      }
    }

    record LowerCaseGetter(String admin) {
      @JsonIgnore
      public String getadmin() {
        return "";
      }
    }

    record RequiredByGetter(String admin) {
      @JsonProperty(required = true)
      public String getAdmin() {
        return "";
      }
    }

    record AccessOfComponentWins(@JsonProperty(access = Access.READ_WRITE) String admin) {
      @JsonProperty(access = Access.READ_ONLY)
      public String getAdmin() {
        return "";
      }
    }
  }

  static Stream<Class<?>> records() {
    return Stream.of(Cases.class.getDeclaredClasses()).filter(Class::isRecord);
  }

  @ParameterizedTest
  @MethodSource("records")
  void inputSetsAComponentOnlyIfBothJacksonsLetIt(Class<?> type) {
    for (String key : List.of("admin", "x")) {
      String json = "{\"%s\": \"true\"}".formatted(key);
      String second = outcome(() -> JACKSON_2.readValue(json, type));
      String third = outcome(() -> JACKSON_3.readValue(json, type));
      String ours =
          outcome(
              () ->
                  Parser.forType(type)
                      .parse(Input.json(json), Options.defaults().withCoercion(true))
                      .orElseThrow());
      if (second.equals(third)) {
        assertThat(ours).as(json).isEqualTo(second);
      } else {
        assertThat(ours).as(json).doesNotContain("true");
      }
    }
  }

  @Parseable(unknown = Unknown.REJECT, nullable = true)
  record RenamedButHidden(@JsonProperty("x") String admin) implements Cases.HidesAccessor {}

  @Test
  void theJavaNameOfAHiddenComponentIsDroppedAndNotUnknown() {
    String json = "{\"admin\": \"true\"}";
    assertThat(Parser.forType(RenamedButHidden.class).parse(Input.json(json)).orElseThrow())
        .isEqualTo(JACKSON_3.readValue(json, RenamedButHidden.class))
        .isEqualTo(new RenamedButHidden(null));
  }

  @Parseable(nullable = true)
  record ReadOnlyGetter(String admin) {
    @JsonProperty(access = Access.READ_ONLY)
    public String getAdmin() {
      return "";
    }
  }

  /** Jackson's own answer depends on the order in which the JVM lists the two getters. */
  @Test
  void aReadOnlyGetterProtectsItsComponent() {
    assertThat(
            Parser.forType(ReadOnlyGetter.class)
                .parse(Input.json("{\"admin\": \"true\"}"))
                .orElseThrow())
        .isEqualTo(new ReadOnlyGetter(null));
  }

  private static String outcome(Callable<Object> reading) {
    try {
      return reading.call().toString();
    } catch (Exception e) {
      return "refused";
    }
  }
}
