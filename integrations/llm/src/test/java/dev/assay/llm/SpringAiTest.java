package dev.assay.llm;

import static dev.assay.llm.ChatServer.calls;
import static dev.assay.llm.ChatServer.says;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.InvalidInputException;
import dev.assay.Parser;
import dev.assay.llm.Models.Review;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.ai.chat.client.AdvisorParams;
import org.springframework.ai.chat.client.ChatClient;
import org.springframework.ai.openai.OpenAiChatModel;
import org.springframework.ai.openai.OpenAiChatOptions;

class SpringAiTest {
  private final Structured<Review> review =
      Structured.of(Parser.forType(Review.class), Provider.OPENAI);

  private static ChatClient client(ChatServer server) {
    OpenAiChatOptions options =
        OpenAiChatOptions.builder()
            .baseUrl(server.url())
            .apiKey("none")
            .model("m")
            .maxRetries(0)
            .build();
    return ChatClient.create(OpenAiChatModel.builder().options(options).build());
  }

  @Test
  void theConverterSendsTheSchemaAndChecksTheReply() throws IOException {
    try (ChatServer server =
        new ChatServer(
            says("{'title':'t','stars':4,'scores':[{'key':'a','value':1}]}"),
            says("{'title':'t','stars':9}"))) {
      ChatClient client = client(server);
      // docs:begin converter
      Review answer =
          client
              .prompt("Review the book.")
              .advisors(AdvisorParams.ENABLE_NATIVE_STRUCTURED_OUTPUT)
              .call()
              .entity(SpringAi.converter(review));
      // docs:end converter
      assertThat(answer.scores()).isEqualTo(Map.of("a", 1));
      assertThat(server.requests.get(0).at("/response_format/json_schema/schema"))
          .isEqualTo(ProviderRules.tree(review.schema()));
      assertThatThrownBy(() -> client.prompt("Again.").call().entity(SpringAi.converter(review)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("stars must be at most 5");
      assertThat(server.lastMessageOf(1)).contains("JSON Schema", "stars");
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
      String answer =
          client(server)
              .prompt("Save it.")
              .tools(
                  SpringAi.tool(
                      "save", "Saves a review", review, given -> "saved " + saved.add(given)))
              .call()
              .content();
      assertThat(answer).isEqualTo("Done");
      assertThat(saved).extracting(Review::stars).containsExactly(5);
      assertThat(server.requests.get(0).at("/tools/0/function/parameters/properties"))
          .isEqualTo(ProviderRules.tree(review.schema()).get("properties"));
      assertThat(server.lastMessageOf(1)).contains("stars must be at most 5");
    }
  }
}
