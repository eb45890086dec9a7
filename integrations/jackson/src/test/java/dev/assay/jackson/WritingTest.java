package dev.assay.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.assay.Patch;
import dev.assay.RawJson;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.toml.TomlMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class WritingTest {
  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  record Stock(
      Code itemCode,
      BigDecimal unitPrice,
      float weight,
      LocalDate bestBefore,
      Optional<String> note,
      @Secret String supplierKey,
      List<Place> places) {}

  @Parseable(encodable = true, shape = Shape.VALUE)
  record Code(String value) {}

  @Parseable(encodable = true, naming = Naming.KEBAB_CASE)
  enum Zone {
    DEEP_FREEZE {}
  }

  @Parseable(encodable = true, discriminator = "kind", naming = Naming.KEBAB_CASE)
  sealed interface Place {
    record ColdRoom(Zone zone) implements Place {}
  }

  @Parseable(naming = Naming.SNAKE_CASE)
  record OnlyRead(int someCount) {}

  public record Holder(
      Map<Code, Zone> zones,
      Object any,
      @JsonUnwrapped(prefix = "at_") Place place,
      OnlyRead other,
      RawJson raw) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Change(
      Patch<String> name,
      Patch<Optional<String>> nick,
      Patch<Optional<Code>> code,
      Patch<List<String>> tags) {}

  @Parseable(encodable = true, wrapped = true)
  public sealed interface Figure {
    record Circle(int radius) implements Figure {}
  }

  @Parseable(encodable = true)
  record Gaps(List<Optional<String>> names) {}

  public record Drawing(Figure any, Figure.Circle one, List<Figure.Circle> many) {}

  private static final Place PLACE = new Place.ColdRoom(Zone.DEEP_FREEZE);
  private static final ObjectMapper JSON =
      JsonMapper.builder().addModule(new AssayModule()).build();

  @Test
  void everyFormatReadsBack() throws Exception {
    Stock stock =
        new Stock(
            new Code("010"),
            new BigDecimal("1.50"),
            0.1f,
            LocalDate.of(2030, 1, 2),
            Optional.empty(),
            "no",
            List.of(PLACE));
    assertThat(JSON.writeValueAsString(stock)).isEqualTo(Parsers.toJson(stock));
    for (ObjectMapper mapper :
        List.of(
            JSON,
            YAMLMapper.builder().addModule(new AssayModule()).build(),
            TomlMapper.builder().addModule(new AssayModule()).build(),
            CBORMapper.builder().addModule(new AssayModule()).build())) {
      byte[] written = mapper.writeValueAsBytes(stock);
      assertThat(Parsers.parse(Stock.class, JacksonInput.of(mapper, written)).orElseThrow())
          .isEqualTo(stock);
    }
  }

  @Test
  void onlyEncodableTypesChangeInsideOtherClasses() throws Exception {
    Holder holder =
        new Holder(
            Map.of(new Code("a"), Zone.DEEP_FREEZE),
            PLACE,
            PLACE,
            new OnlyRead(1),
            RawJson.of("[1,  2]"));
    assertThat(JSON.writeValueAsString(holder).replace('"', '\''))
        .isEqualTo(
            "{'zones':{'a':'deep-freeze'},'any':{'kind':'cold-room','zone':'deep-freeze'},"
                + "'at_kind':'cold-room','at_zone':'deep-freeze','other':{'someCount':1},'raw':[1,  2]}");
  }

  @Test
  void aMemberIsWrittenAsItIsDeclared() throws Exception {
    Figure.Circle circle = new Figure.Circle(1);
    Drawing drawing = new Drawing(circle, circle, List.of(circle));
    assertThat(JSON.readValue(JSON.writeValueAsString(drawing), Drawing.class)).isEqualTo(drawing);
  }

  @Test
  void tomlRefusesNull() {
    ObjectMapper toml = TomlMapper.builder().addModule(new AssayModule()).build();
    assertThatThrownBy(() -> toml.writeValueAsString(new Gaps(List.of(Optional.empty()))))
        .hasMessageContaining("TOML has no null");
  }

  @Test
  void aPatchHasThreeStates() throws Exception {
    Change change =
        new Change(
            Patch.absent(),
            Patch.of(Optional.empty()),
            Patch.of(Optional.of(new Code("a"))),
            Patch.of(List.of()));
    assertThat(JSON.writeValueAsString(change))
        .isEqualTo("{\"nick\":null,\"code\":\"a\",\"tags\":[]}");
    assertThatThrownBy(() -> JSON.writeValueAsString(List.of(Patch.absent())))
        .hasMessageContaining("absent Patch");
  }

  @Test
  void aRefusalIsJacksonsOwnException() {
    assertThatThrownBy(() -> JSON.writeValueAsString(new Place.ColdRoom(null)))
        .isInstanceOf(tools.jackson.databind.DatabindException.class)
        .hasMessageContaining("Cannot write zone");
  }
}
