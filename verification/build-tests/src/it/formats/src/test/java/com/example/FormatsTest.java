package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.Result;
import dev.assay.csv.Csv;
import dev.assay.jackson.JacksonInput;
import dev.assay.kafka.AssayDeserializer;
import dev.assay.settings.Settings;
import dev.assay.testing.Samples;
import dev.assay.xlsx.Xlsx;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Each integration works with no more than the dependencies that its page names. */
class FormatsTest {
  private static final Result<Booking> TWO = Result.ok(new Booking(2));

  @Test
  void yaml() {
    assertEquals(TWO, BookingParser.INSTANCE.parse(JacksonInput.of(new YAMLMapper(), "seats: 2")));
  }

  @Test
  void testing() {
    assertEquals(new Booking(2), Samples.of(BookingParser.INSTANCE).with("seats", 2).one());
  }

  @Test
  void csv() {
    var rows = Csv.of(BookingParser.INSTANCE).parse(new StringReader("Seats\n2\n"));
    assertEquals(List.of(TWO), rows.toList());
  }

  @Test
  void xlsx() {
    // This project is built in a copy under target/it.
    Path file = Path.of("../../../../../integrations/xlsx/src/test/workbooks/orders.xlsx");
    try (var rows = Xlsx.of(BookingParser.INSTANCE).withSheet("Times").parse(file)) {
      assertEquals("Times!1:1", rows.toList().get(0).issues().get(0).location().orElseThrow());
    }
  }

  @Test
  void settings(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("app.yaml"), "seats: 2");
    assertEquals(TWO, Settings.layers().file(file).parse(BookingParser.INSTANCE));
    // This project has no library for TOML.
    assertThrows(IllegalArgumentException.class, () -> Settings.layers().file(Path.of("a.toml")));
  }

  @Test
  void kafka() {
    var deserializer = new AssayDeserializer<>(BookingParser.INSTANCE);
    assertEquals(TWO, deserializer.deserialize("bookings", "{\"seats\": 2}".getBytes(UTF_8)));
  }
}
