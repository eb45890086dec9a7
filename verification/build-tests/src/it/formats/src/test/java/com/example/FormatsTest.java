package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.assay.Result;
import dev.assay.csv.Csv;
import dev.assay.jackson.JacksonInput;
import dev.assay.kafka.AssayDeserializer;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Each integration works with no more than the dependencies that its page names. */
class FormatsTest {
  private static final Result<Booking> TWO = Result.ok(new Booking(2));

  @Test
  void yaml() {
    assertEquals(TWO, BookingParser.INSTANCE.parse(JacksonInput.of(new YAMLMapper(), "seats: 2")));
  }

  @Test
  void csv() {
    var rows = Csv.of(BookingParser.INSTANCE).parse(new StringReader("Seats\n2\n"));
    assertEquals(List.of(TWO), rows.toList());
  }

  @Test
  void kafka() {
    var deserializer = new AssayDeserializer<>(BookingParser.INSTANCE);
    assertEquals(TWO, deserializer.deserialize("bookings", "{\"seats\": 2}".getBytes(UTF_8)));
  }
}
