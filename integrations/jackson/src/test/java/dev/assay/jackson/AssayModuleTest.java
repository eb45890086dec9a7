package dev.assay.jackson;

import static dev.assay.jackson.Model.brief;
import static dev.assay.jackson.Model.server;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.jackson.Model.Circle;
import dev.assay.jackson.Model.Figure;
import dev.assay.jackson.Model.Page;
import dev.assay.jackson.Model.Server;
import dev.assay.jackson.Model.Sku;
import dev.assay.jackson.Model.Speed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class AssayModuleTest {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder().addModule(new AssayModule()).build();

  record Plain(
      List<Server> servers, Map<Sku, Speed> speeds, Optional<Figure> figure, List<Sku> skus) {}

  record Box<T>(T content) {}

  record Lenient(Result<Server> server, int after) {}

  record Unwrapping(@JsonUnwrapped Server server) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Fee.class, name = "fee"))
  interface Charge {}

  @Parseable
  record Fee(@Min(0) BigDecimal amount) implements Charge {}

  private static <T> T read(String json, TypeReference<T> type) {
    return MAPPER.readValue(json.replace('\'', '"'), type);
  }

  private static Issues issues(String json, TypeReference<?> type) {
    return catchThrowableOfType(InvalidValueException.class, () -> read(json, type)).issues();
  }

  @Test
  void reportsEveryIssueOfAValueWithItsLine() {
    assertThat(issues("{\n'port': 0,\n'note': 1}", new TypeReference<Server>() {}))
        .map(Object::toString)
        .satisfiesExactly(
            port -> assertThat(port).contains("port must be at least 1, got 0", "line 2, column 9"),
            note -> assertThat(note).contains("note expected string", "line 3"),
            host -> assertThat(host).contains("host is required", "line 1"));
  }

  @Test
  void readsInsideClassesThatAreJacksons() {
    Plain plain =
        read(
            "{'servers': [{'host': 'a', 'port': 1}], 'speeds': {'abc': 'next-day'},"
                + " 'figure': {'radius': 2, 'type': 'Circle'}, 'skus': ['xyz']}",
            new TypeReference<Plain>() {});
    assertThat(plain.servers()).containsExactly(server("a", 1));
    assertThat(plain.speeds()).isEqualTo(Map.of(new Sku("ABC"), Speed.NEXT_DAY));
    assertThat(plain.figure()).contains(new Circle(2));
    assertThat(plain.skus()).containsExactly(new Sku("XYZ"));
    assertThat(MAPPER.readValue("[\"abc\"]", Sku[].class)).containsExactly(new Sku("ABC"));
  }

  @Test
  void givesPathsFromTheRoot() {
    var plain = new TypeReference<Box<Plain>>() {};
    assertThat(brief(issues("{'content': {'servers': [{'host': 'a', 'port': 1}, {}]}}", plain)))
        .containsExactly("content.servers[1].host required", "content.servers[1].port required");
    assertThat(brief(issues("{'content': {'speeds': {'toolong': 'slow'}}}", plain)))
        .containsExactly("content.speeds.toolong invalid_format");
    assertThat(brief(issues("{'content': {'speeds': {'abc': 0}}}", plain)))
        .containsExactly("content.speeds.abc invalid_type");
  }

  @Test
  void readsEnumKeysByTheirNamesInTheInput() {
    assertThat(read("{'next-day': 1}", new TypeReference<Map<Speed, Integer>>() {}))
        .isEqualTo(Map.of(Speed.NEXT_DAY, 1));
  }

  @Test
  void checksGenericRecordsAndUnionMembers() {
    assertThat(brief(issues("{'items': [['abc', 'x']]}", new TypeReference<Page<List<Sku>>>() {})))
        .containsExactly("items[0][1] invalid_format");
    assertThat(brief(issues("{'items': []}", new TypeReference<Page<?>>() {})))
        .containsExactly("items too_small");
    assertThat(brief(issues("{'radius': 0}", new TypeReference<Circle>() {})))
        .containsExactly("radius too_small");
  }

  @Test
  void checksBehindJacksonsTypeIds() {
    var charge = new TypeReference<Charge>() {};
    assertThat(read("{'amount': 0.10000000000000000010, 'kind': 'fee'}", charge))
        .isEqualTo(new Fee(new BigDecimal("0.10000000000000000010")));
    assertThat(brief(issues("{'kind': 'fee', 'amount': -1}", charge)))
        .containsExactly("amount too_small");
    assertThat(brief(issues("{'kind': 'fee'}", charge))).containsExactly("amount required");
  }

  @Test
  void checksConversionsAndTrees() {
    assertThatThrownBy(() -> MAPPER.convertValue(Map.of("host", "a", "port", 0), Server.class))
        .isInstanceOf(InvalidValueException.class);
    assertThatThrownBy(() -> MAPPER.treeToValue(MAPPER.createObjectNode(), Server.class))
        .isInstanceOf(InvalidValueException.class);
  }

  @Test
  void aResultTakesTheIssuesAndReadingGoesOn() {
    var type = new TypeReference<Lenient>() {};
    Lenient lenient = read("{'server': {'port': [{}], 'host': 'a'}, 'after': 7}", type);
    assertThat(brief(lenient.server().issues())).containsExactly("port invalid_type");
    assertThat(lenient.after()).isEqualTo(7);
    assertThat(brief(read("{'after': 7}", type).server().issues())).containsExactly("required");
    assertThat(brief(read("['a', null]", new TypeReference<Result<List<Sku>>>() {}).issues()))
        .containsExactly("[0] invalid_format", "[1] required");
  }

  @Test
  void nullInJacksonsOwnContainersStaysNull() {
    assertThat(read("[null]", new TypeReference<List<Server>>() {})).containsOnlyNulls().hasSize(1);
  }

  @Test
  void malformedInputInAValueIsOneIssueWithoutItsText() {
    var failure =
        catchThrowableOfType(
            InvalidValueException.class,
            () -> read("{'server': {'host': hunter2}}", new TypeReference<Lenient>() {}));
    assertThat(brief(failure.issues())).containsExactly("syntax");
    assertThat(failure).hasMessageNotContaining("hunter2").hasNoCause();
  }

  @Test
  void reportsRepeatedKeys() {
    assertThat(brief(issues("{'host': 'a', 'port': 1, 'port': 2}", new TypeReference<Server>() {})))
        .containsExactly("port duplicate");
  }

  @Test
  void usesItsOptionsEvenIfAnotherWasFoundFirst() {
    ObjectMapper coercing =
        YAMLMapper.builder()
            .findAndAddModules()
            .addModule(new AssayModule(Options.defaults().withCoercion(true)))
            .build();
    assertThat(coercing.readValue("{host: a, port: '1'}", Server.class)).isEqualTo(server("a", 1));
  }

  @Test
  void isFoundAsAService() {
    assertThat(JsonMapper.builder().findAndAddModules().build().readValue("\"abc\"", Sku.class))
        .isEqualTo(new Sku("ABC"));
  }

  @Test
  void refusesDeclarationsThatItCannotCheck() {
    @Parseable
    record Unprocessed(@Min(1) int count) {}
    assertThatThrownBy(() -> MAPPER.readValue("{\"count\": 0}", Unprocessed.class))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContaining("has no parser");
    assertThatThrownBy(() -> read("{}", new TypeReference<Page<Plain>>() {}))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContaining("Plain has no parser");
    assertThatThrownBy(() -> read("{}", new TypeReference<Unwrapping>() {}))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContaining("@Flatten");
  }

  @Test
  void writesIssues() {
    Issues issues = issues("{'host': 'a', 'port': 0}", new TypeReference<Server>() {});
    var written = MAPPER.readTree(MAPPER.writeValueAsString(new Box<>(issues))).at("/content/0");
    assertThat(written.propertyNames())
        .containsExactly("code", "path", "message", "params", "location");
    assertThat(written.at("/params/min").asInt()).isEqualTo(1);
    assertThat(MAPPER.writeValueAsString(issues.get(0).path())).isEqualTo("\"port\"");
  }
}
