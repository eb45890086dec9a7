package dev.assay.llm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedModelsTest {
  private static final int MODELS = 80;
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  @TempDir static Path folder;
  private static List<Parser<?>> parsers;

  @BeforeAll
  static void compile() throws IOException, ClassNotFoundException {
    parsers = RandomModels.compile(MODELS, folder);
  }

  @ParameterizedTest
  @EnumSource
  void schemasMeetTheRulesAndWhatTheyAllowIsReadWithNothingLost(Provider provider) {
    int said = 0;
    for (Parser<?> parser : parsers) {
      Structured<?> structured;
      try {
        structured = Structured.of(parser, provider);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageFindingMatch("(?s)no recursion|takes it past");
        continue;
      }
      said++;
      String text = structured.schema();
      assertThat(ProviderRules.faults(provider, text)).as(text).isEmpty();
      Schema validator = SCHEMAS.getSchema(text);
      JsonNode schema = ProviderRules.tree(text);
      for (int seed = 0; seed < 10; seed++) {
        RandomReplies model = new RandomReplies(schema, seed * 7919L);
        String reply = model.value(schema, 0).toString();
        assertThat(validator.validate(reply, InputFormat.JSON)).as(reply).isEmpty();
        Result<?> result = structured.parse(reply);
        assertThat(result.issues()).as("%s under %s", reply, text).isEmpty();
        assertThat(model.words).allMatch(result.orElseThrow().toString()::contains);
      }
    }
    assertThat(said)
        .isGreaterThanOrEqualTo(provider == Provider.ANTHROPIC ? MODELS / 2 : MODELS * 9 / 10);
  }

  @ParameterizedTest
  @EnumSource(names = {"OPENAI", "ANTHROPIC", "GEMINI"})
  void theRulesRefuseAPlainSchema(Provider provider) {
    String plain = Structured.of(Parser.forType(Models.Review.class), Provider.MCP).schema();
    assertThat(ProviderRules.faults(provider, plain)).isNotEmpty();
  }
}
