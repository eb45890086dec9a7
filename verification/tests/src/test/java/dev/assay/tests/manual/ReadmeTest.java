package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Result;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  private static final ManualPage README = ManualPage.at("README.md");

  @Test
  void theFirstParse() {
    // docs:begin parse
    String body = "{\"username\": \"ada\", \"age\": 16}";
    Result<Signup> result = Parsers.parse(Signup.class, Input.json(body)); // Parsers is generated
    String report = result.issues().pretty();
    // docs:end parse
    README.shows("report", report);
  }

  @Test
  void writingItBack() {
    // docs:begin write
    Input form = Input.form("username=+ada+&email=ada@example.org&age=36");
    Signup ada = Parsers.parse(Signup.class, form).orElseThrow();
    String json = Parsers.toJson(ada);
    // docs:end write
    README.shows("json", json);
    assertThat(Parsers.parse(Signup.class, Input.json(json)).orElseThrow()).isEqualTo(ada);
  }
}
