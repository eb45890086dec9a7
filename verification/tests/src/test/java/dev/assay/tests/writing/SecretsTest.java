package dev.assay.tests.writing;

import static dev.assay.tests.writing.EncoderTest.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Codec;
import dev.assay.Encoder;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Transform;
import dev.assay.tests.writing.Model.Address;
import dev.assay.tests.writing.Model.Card;
import dev.assay.tests.writing.Model.Login;
import dev.assay.tests.writing.Model.Page;
import dev.assay.tests.writing.Model.Point;
import dev.assay.tests.writing.Model.Proof;
import dev.assay.tests.writing.Model.Secrets;
import dev.assay.tests.writing.Model.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SecretsTest {
  private static final Token TOKEN = new Token("hush");
  private static final Page<Login> LOGINS =
      new Page<>(List.of(new Login("ada", "hush")), Optional.empty());
  private static final Secrets SECRETS =
      new Secrets(
          Optional.of(1),
          TOKEN,
          List.of(TOKEN),
          Map.of(TOKEN, 1),
          Map.of("den", new Point(1, Optional.empty(), true)),
          new Card(1, "Ada"),
          new Address("hush", Optional.empty()),
          LOGINS,
          new Proof.Key("hush"),
          Patch.of("hush"),
          Map.of("hush", 1));

  @Parseable(encodable = true)
  record Coded(@Transform(Unwrapping.class) Token token) {}

  static final class Unwrapping implements Codec<String, Token> {
    @Override
    public Result<Token> apply(String text) {
      return Result.ok(new Token(text));
    }

    @Override
    public String encode(Token token) {
      return token.value();
    }
  }

  @Test
  void redactedReplacesEachSecretValue() {
    assertThat(Parsers.encoder(Secrets.class).redacted().toJson(SECRETS))
        .isEqualTo(
            json(
                "{'pin':'***','token':'***','tokens':['***'],'by_token':'***','places':{'den':'***'},"
                    + "'card':['***','Ada'],'home_city':'***',"
                    + "'logins':{'items':[{'user':'ada','password':'***'}]},"
                    + "'proof':{'kind':'Key','text':'***'},'change':'***'}"));
  }

  @Test
  void withoutSecretsLeavesThemOut() {
    assertThat(Parsers.encoder(Secrets.class).redacted().withoutSecrets().toJson(SECRETS))
        .isEqualTo(
            json(
                "{'card':[null,'Ada'],"
                    + "'logins':{'items':[{'user':'ada'}]},'proof':{'kind':'Key'}}"));
    assertThat(Parsers.encoder(Token.class).withoutSecrets().toJson(TOKEN)).isEqualTo("null");
  }

  @Test
  void anEncoderHidesItsSecretsInsideAnotherToo() {
    Encoder<Login> redacted = Parsers.encoder(Login.class).redacted();
    assertThat(Model_PageEncoder.of(redacted).toJson(LOGINS))
        .contains("***")
        .doesNotContain("hush");
    assertThat(redacted.list().pretty().toJson(LOGINS.items()))
        .contains("***")
        .doesNotContain("hush");
    assertThat(Encoder.forType(Object.class).redacted().toJson(Map.of("a", SECRETS)))
        .contains("***")
        .doesNotContain("hush");
  }

  @Parseable
  record Ring(List<Token> tokens) {}

  record Joining() implements Codec<String, Ring> {
    @Override
    public Result<Ring> apply(String text) {
      return Result.ok(new Ring(List.of(new Token(text))));
    }

    @Override
    public String encode(Ring ring) {
      return ring.tokens().get(0).value();
    }
  }

  @Parseable(encodable = true)
  record Keeper(@Transform(Joining.class) Ring ring) {}

  @Test
  void aCodecHidesASecretInsideAContainerToo() {
    assertThat(
            Parsers.encoder(Keeper.class).redacted().toJson(new Keeper(new Ring(List.of(TOKEN)))))
        .isEqualTo(json("{'ring':'***'}"));
  }

  @Test
  void aCodecDoesNotMakeASecretPublic() {
    assertThat(Parsers.encoder(Coded.class).redacted().toJson(new Coded(TOKEN)))
        .isEqualTo(json("{'token':'***'}"));
  }
}
