package dev.assay.llm;

import static dev.assay.llm.ChatServer.calls;
import static dev.assay.llm.ChatServer.says;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Parser;
import dev.assay.llm.Models.Review;
import dev.langchain4j.memory.chat.MessageWindowChatMemory;
import dev.langchain4j.model.chat.Capability;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.langchain4j.service.AiServices;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LangChain4jTest {
  private final Structured<Review> review =
      Structured.of(Parser.forType(Review.class), Provider.OPENAI);

  interface Critic {
    Review review(String book);
  }

  interface Assistant {
    String chat(String message);
  }

  private static ChatModel model(ChatServer server) {
    return OpenAiChatModel.builder()
        .baseUrl(server.url())
        .apiKey("none")
        .modelName("m")
        .maxRetries(0)
        .supportedCapabilities(Capability.RESPONSE_FORMAT_JSON_SCHEMA)
        .strictJsonSchema(true)
        .strictTools(true)
        .build();
  }

  @Test
  void theGuardrailAsksAgainAndGivesTheValue() throws IOException {
    try (ChatServer server =
        new ChatServer(
            says("{'title':'t','stars':9}"),
            says("{'title':'t','stars':4,'scores':[{'key':'a','value':1}]}"))) {
      ChatModel model = model(server);
      // docs:begin service
      Critic critic =
          AiServices.builder(Critic.class)
              .chatModel(model)
              .chatMemory(MessageWindowChatMemory.withMaxMessages(10))
              .chatRequestTransformer(LangChain4j.withResponseFormat(review))
              .outputGuardrails(LangChain4j.guardrail(review))
              .build();
      // docs:end service
      assertThat(critic.review("a book").scores()).isEqualTo(Map.of("a", 1));
      assertThat(server.requests)
          .hasSize(2)
          .allSatisfy(
              request ->
                  assertThat(request.at("/response_format/json_schema/schema"))
                      .isEqualTo(ProviderRules.tree(review.schema())));
      assertThat(server.lastMessageOf(1)).contains("stars must be at most 5");
    }
  }

  @Test
  void aToolGetsOnlyValidArguments() throws IOException {
    try (ChatServer server =
        new ChatServer(
            calls("save", "{'title':'t','stars':9}"),
            calls("save", "{'title':'t','stars':5}"),
            says("Done"))) {
      List<Review> saved = new ArrayList<>();
      Assistant assistant =
          AiServices.builder(Assistant.class)
              .chatModel(model(server))
              .tools(
                  LangChain4j.tool(
                      "save", "Saves a review", review, given -> "saved " + saved.add(given)))
              .build();
      assertThat(assistant.chat("Save it.")).isEqualTo("Done");
      assertThat(saved).extracting(Review::stars).containsExactly(5);
      assertThat(server.requests.get(0).at("/tools/0/function/parameters"))
          .isEqualTo(ProviderRules.tree(review.schema()));
      assertThat(server.lastMessageOf(1)).contains("stars must be at most 5");
    }
  }
}
