package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Sends the guide's own requests, and expects the answers that it shows. */
@EnabledIfSystemProperty(named = "guide", matches = ".+")
class GuideTest {
  private static final Pattern EXCHANGE =
      Pattern.compile("(?s)curl [^']+'(.+?)'.*?```json\\R(.+?)\\R```");

  @Test
  void eachRequestGetsTheAnswerThatIsShown() throws Exception {
    String guide = Files.readString(Path.of(System.getProperty("guide")));
    var exchanges = EXCHANGE.matcher(guide).results().toList();
    assertEquals(2, exchanges.size());
    ServerTest.start();
    try {
      for (var exchange : exchanges) {
        String shown = exchange.group(2).replaceAll("\\R *", "");
        assertEquals(shown, ServerTest.post(exchange.group(1)).body());
      }
    } finally {
      ServerTest.stop();
    }
  }
}
