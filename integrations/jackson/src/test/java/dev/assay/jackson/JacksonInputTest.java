package dev.assay.jackson;

import static dev.assay.jackson.Model.brief;
import static dev.assay.jackson.Model.server;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.jackson.Model.Server;
import dev.assay.jackson.common.Mapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonParser;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

class JacksonInputTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final Parser<Server> SERVER = Parser.forType(Server.class);

  @Test
  void readsValuesInTurnAndEndsAtAFault() {
    List<String> seen = new ArrayList<>();
    try (JsonParser parser = JSON.createParser("[1] [true] [3] [4, oops] [5]")) {
      while (!parser.isClosed() && parser.nextToken() != null) {
        Result<List<Integer>> result = Primitives.int32().list().parse(JacksonInput.of(parser));
        seen.add(result.fold(Object::toString, issues -> issues.get(0).code()));
      }
    }
    assertThat(seen).containsExactly("[1]", "invalid_type", "[3]", "syntax");
  }

  @Test
  void eachParseTakesTheNextValue() {
    try (JsonParser parser = JSON.createParser("1 2")) {
      Input input = JacksonInput.of(parser);
      assertThat(Primitives.int32().parse(input)).isEqualTo(Result.ok(1));
      assertThat(Primitives.int32().parse(input)).isEqualTo(Result.ok(2));
      assertThat(Primitives.int32().parse(input).issues().pretty()).contains("is empty");
    }
  }

  @Test
  void theEndOfAnEnclosingObjectIsNoValue() {
    try (JsonParser parser = JSON.createParser("{}")) {
      parser.nextToken();
      parser.clearCurrentToken();
      assertThat(brief(Primitives.any().parse(JacksonInput.of(parser)).issues()))
          .containsExactly("syntax");
    }
  }

  @Test
  void readsTrees() {
    var tree =
        JSON.readTree("{\"a\": {\"host\": \"a\", \"port\": 1}, \"big\": 9007199254740993.0}");
    assertThat(SERVER.parse(JacksonInput.of(tree.path("a")))).isEqualTo(Result.ok(server("a", 1)));
    assertThat(brief(SERVER.parse(JacksonInput.of(tree.path("b"))).issues()))
        .containsExactly("required");
    // The tree has lost a digit, so this must not pass for a whole number.
    assertThat(brief(Primitives.int64().parse(JacksonInput.of(tree.path("big"))).issues()))
        .containsExactly("invalid_type");
  }

  @Test
  void aCyclicTreeMeetsTheLimitOnDepth() {
    var tree = JSON.createArrayNode();
    tree.add(tree);
    assertThat(brief(Primitives.any().parse(JacksonInput.of(tree)).issues()))
        .containsExactly("limit");
  }

  @Test
  void keepsTheMappersDialect() {
    JsonMapper lenient =
        JsonMapper.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .build();
    assertThat(Primitives.int32().list().parse(JacksonInput.of(lenient, "[+1, /* two */ 2.0]")))
        .isEqualTo(Result.ok(List.of(1, 2)));
  }

  @Test
  void limitsAgreeWithTheRuntimes() {
    Options tight = Options.defaults().withMaxDepth(2).withMaxBytes(12);
    for (String text :
        List.of("[[1]]", "[[[1]]]", "\"0123456789\"", "\"0123456789a\"", "\"éééééé\"", "1e1001")) {
      List<Issue> expected = Primitives.any().parse(Input.json(text), tight).issues();
      assertThat(Primitives.any().parse(JacksonInput.of(JSON, text), tight).issues())
          .as(text)
          .map(issue -> issue.code() + issue.params() + issue.message(Locale.GERMAN))
          .isEqualTo(
              expected.stream()
                  .map(issue -> issue.code() + issue.params() + issue.message(Locale.GERMAN))
                  .toList());
    }
  }

  @Test
  void longNumbersMeetALimit() {
    for (Input input :
        List.of(
            JacksonInput.of(JSON, "9".repeat(1001)),
            JacksonInput.of(JSON, "1e99999999999"),
            JacksonInput.of(JSON.getNodeFactory().numberNode(BigInteger.ONE.shiftLeft(1 << 20))))) {
      assertThat(brief(Primitives.decimal().parse(input).issues())).containsExactly("limit");
    }
  }

  @Test
  void anEndlessStreamMeetsTheLimitOnSize() {
    Parser<Object> any = Primitives.any().with(Options.defaults().withMaxBytes(1000));
    assertThat(brief(any.parse(JacksonInput.of(JSON, new Zeros(false))).issues()))
        .containsExactly("limit");
    try (JsonParser parser = JSON.createParser(new Zeros(false))) {
      assertThat(brief(any.parse(JacksonInput.of(parser)).issues())).containsExactly("limit");
    }
  }

  @Test
  void aFailingSourceIsNotAnIssue(@TempDir Path directory) {
    assertThatThrownBy(() -> SERVER.parse(JacksonInput.of(JSON, directory.resolve("absent"))))
        .isInstanceOf(UncheckedIOException.class);
    try (JsonParser parser = JSON.createParser(new Zeros(true))) {
      assertThatThrownBy(() -> SERVER.parse(JacksonInput.of(parser)))
          .isInstanceOf(UncheckedIOException.class);
    }
  }

  @Test
  void worksWithoutTheYamlLibrary() throws Exception {
    URL[] path =
        Stream.of(
                WithoutYaml.class,
                JacksonInput.class,
                Mapper.class,
                Input.class,
                dev.assay.annotations.Parseable.class,
                JsonParser.class,
                JsonMapper.class,
                com.fasterxml.jackson.annotation.JsonProperty.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object task = loader.loadClass(WithoutYaml.class.getName()).getConstructor().newInstance();
      assertThat(((Callable<?>) task).call()).isEqualTo(7);
    }
  }

  public static final class WithoutYaml implements Callable<Integer> {
    @Override
    public Integer call() {
      return Primitives.int32().parse(JacksonInput.of(new JsonMapper(), "7")).orElseThrow();
    }
  }

  /** An array of zeros that never ends, or that breaks off. */
  private static final class Zeros extends InputStream {
    private final boolean breaks;
    private long position;

    Zeros(boolean breaks) {
      this.breaks = breaks;
    }

    @Override
    public int read() throws IOException {
      if (breaks && position > 100) {
        throw new IOException("connection reset");
      }
      return position++ == 0 ? '[' : position % 2 == 0 ? '0' : ',';
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (length > 0) {
        buffer[offset] = (byte) read();
      }
      return Math.min(length, 1);
    }
  }
}
