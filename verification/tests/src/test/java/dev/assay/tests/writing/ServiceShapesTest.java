package dev.assay.tests.writing;

import static dev.assay.tests.writing.EncoderTest.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Input;
import dev.assay.RawJson;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Name;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Split;
import dev.assay.annotations.ToLowerCase;
import dev.assay.annotations.Trim;
import dev.assay.tests.writing.Services.Event;
import dev.assay.tests.writing.Services.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact text of tags, fallbacks and values inside text. */
class ServiceShapesTest {
  @Parseable(encodable = true, wrapped = true)
  sealed interface Command {
    record Stop() implements Command {}

    @Fallback
    @Parseable(encodable = true, shape = Shape.VALUE)
    record Other(RawJson whole) implements Command {}
  }

  @Parseable(encodable = true, discriminator = "type")
  sealed interface Notice {
    record Sent(int id) implements Notice {}

    @Fallback
    @Name("unknown")
    record Other() implements Notice {}
  }

  @Test
  void aFallbackThatKeepsNoTagIsWrittenWithItsName() {
    assertThat(Parsers.toJson(new Notice.Other())).isEqualTo("{\"type\":\"unknown\"}");
  }

  @Parseable(encodable = true)
  record Scopes(@Split(" ") List<String> scope) {}

  @Parseable(encodable = true, discriminator = "op", tagType = int.class)
  sealed interface Packet {
    @Name("1")
    record Ping() implements Packet {}

    @Fallback
    record Other(String op) implements Packet {}
  }

  @Parseable(encodable = true, discriminator = "ok", tagType = boolean.class)
  sealed interface Verdict {
    @Name("true")
    record Passed() implements Verdict {}

    @Fallback
    record Other(String ok) implements Verdict {}
  }

  @Parseable(encodable = true)
  record Remarks(
      @Trim @NullIf({"", "-"}) Optional<String> note,
      @ToLowerCase @NullIf("none") @Nullable String mood) {}

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of(Packet.class, "{'op':7}", "{'op':7}"),
        Arguments.of(Packet.class, "{'op':7.0}", "{'op':7.0}"),
        Arguments.of(Verdict.class, "{'ok':false}", "{'ok':false}"),
        Arguments.of(Remarks.class, "{'note':'   ','mood':'None'}", "{'note':' ','mood':'NONE'}"),
        Arguments.of(Remarks.class, "{'note':'- ','mood':'Fine'}", "{'note':' -','mood':'fine'}"),
        Arguments.of(Event.class, "{'id':1E0,'type':'new'}", "{'type':'new','id':1E0}"),
        Arguments.of(Event.class, "{'cents':1}", "{'type':'paid','cents':1}"),
        Arguments.of(Services.Figure.class, "{'c':{},'t':'dot'}", "{'t':'dot'}"),
        Arguments.of(Services.Figure.class, "{'c':[1, 2],'t':'arc'}", "{'t':'arc','c':[1, 2]}"),
        Arguments.of(Services.Step.class, "{'stop':{}}", "'stop'"),
        Arguments.of(Services.Step.class, "{'jump':1}", "{'unknown':{}}"),
        Arguments.of(Services.Answer.class, "{'code':7}", "{'code':1}"),
        Arguments.of(Services.Switch.class, "true", "true"),
        Arguments.of(Command.class, "{'Jump': 1}", "{'Jump': 1}"),
        Arguments.of(Command.class, "'Jump'", "'Jump'"),
        Arguments.of(Position.class, "[1,null,null]", "[1.0]"),
        Arguments.of(Position.class, "[1,null,'a']", "[1.0,null,'a']"),
        Arguments.of(Scopes.class, "{'scope':['a','b']}", "{'scope':'a b'}"),
        Arguments.of(Scopes.class, "{'scope':[]}", "{'scope':''}"),
        Arguments.of(Scopes.class, "{'scope':['a b']}", "{'scope':['a b']}"));
  }

  @ParameterizedTest
  @MethodSource("texts")
  <T> void isWrittenSo(Class<T> type, String read, String written) {
    T value = Parsers.parse(type, Input.json(json(read))).orElseThrow();
    assertThat(Parsers.encoder(type).toJson(value)).isEqualTo(json(written));
    assertThat(Parsers.parse(type, Input.json(json(written))).orElseThrow()).isEqualTo(value);
  }

  @Test
  void withNullsKeepsATuplesTail() {
    assertThat(
            Parsers.encoder(Position.class)
                .withNulls()
                .toJson(new Position(1, Optional.empty(), null)))
        .isEqualTo("[1.0,null,null]");
  }

  @Test
  void aFallbackCannotPassForAKnownMember() {
    for (Object forged :
        List.of(
            new Event.Other(Map.of(), "settled"),
            new Packet.Other("1.0"),
            new Packet.Other("seven"),
            new Command.Other(RawJson.of("\"Stop\"")),
            new Command.Other(RawJson.of("{\"Stop\":{}}")),
            new Command.Other(RawJson.of("{\"a\":1,\"b\":2}")))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Parsers.toJson(forged))
          .withMessageContaining("is a fallback");
    }
  }
}
