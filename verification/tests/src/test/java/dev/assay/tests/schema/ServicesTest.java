package dev.assay.tests.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.Parser;
import org.junit.jupiter.api.Test;

/** What the schemas say of other services' data, beyond which input they accept. */
class ServicesTest {
  private static void assertAt(String expected, Class<?> type, String... path) {
    assertEquals(Json.read(expected), Json.at(Parser.forType(type), path));
  }

  @Test
  void anOpenEnumListsItsNamesAsExamples() {
    assertAt(
        "{'type': 'string', 'examples': ['paid', 'past_due']}",
        Services.Names.class,
        "properties",
        "status");
  }

  @Test
  void defaultsAreWrittenAsStrictInput() {
    assertAt("10", Services.Names.class, "properties", "priority", "default");
    assertAt("'read'", Services.Lenient.class, "properties", "actions", "default");
    assertAt("5", Services.Notations.class, "properties", "idle", "default");
    assertAt("'1kB'", Services.Notations.class, "properties", "body", "default");
    assertAt("'a b'", Services.Notations.class, "properties", "scope", "default");
    assertAt("[1700000000000]", Services.Notations.class, "properties", "at", "examples");
  }

  @Test
  void jsonInAStringHasItsOwnSchema() {
    assertAt(
        "{'type': 'string', 'contentMediaType': 'application/json', 'contentSchema': {'$ref': '#/$defs/Paid'}}",
        Services.Notations.class,
        "properties",
        "payload");
    assertTrue(Parser.forType(Services.Notations.class).describe().contains("JSON of Paid"));
  }

  @Test
  void onlyTextThatIsAlwaysThereAndKnownIsAnOpenApiDiscriminator() {
    assertAt(
        "'#/$defs/Figure_Circle'", Services.Figure.class, "discriminator", "mapping", "circle");
    for (Class<?> union :
        new Class<?>[] {Services.Event.class, Services.Method.class, Services.Reply.class}) {
      assertNull(Json.at(Parser.forType(union), "discriminator"));
    }
  }

  @Test
  void aTuplesOptionalTailIsNotRequired() {
    String table = Parser.forType(Services.Position.class).describe();
    assertTrue(
        table.contains("| `[1]` | integer | yes |")
            && table.contains("| `[3]` | integer | no | `7` |"),
        table);
  }
}
