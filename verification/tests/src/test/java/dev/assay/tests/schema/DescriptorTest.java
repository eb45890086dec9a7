package dev.assay.tests.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.annotations.Alias;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Past;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;
import dev.assay.spi.BaseParser;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Schema;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DescriptorTest {
  enum Plan {
    @Name("free")
    @Alias("trial")
    FREE,
    PAID
  }

  @Parseable(naming = Naming.SNAKE_CASE)
  record Account(
      @Trim @Size(min = 2, max = 9) @Alias("login") String userName,
      @Past @DatePattern("dd.MM.yyyy") LocalDate born,
      @Default("PAID") Plan plan,
      @Secret @Default("7") @Min(1) int pin,
      Optional<Account> sponsor) {}

  private static final BaseParser<Account> PARSER = DescriptorTest_AccountParser.INSTANCE;
  private static final List<Member> MEMBERS = PARSER.descriptor().members();

  /** A parser written by hand, as 0.1.0 allowed. */
  private static final class ByText extends BaseParser<Object> {
    private static final long serialVersionUID = 1;
    private final transient Supplier<Schema> schema;

    ByText(Supplier<Schema> schema) {
      this.schema = schema;
    }

    @Override
    public Object read(Cursor in) {
      return in.readString();
    }

    @Override
    public Schema schema() {
      return schema.get();
    }
  }

  @Test
  void membersHaveTheirNamesKeysAndTypes() {
    assertEquals("userName", MEMBERS.get(0).name());
    assertEquals(List.of("user_name", "login"), MEMBERS.get(0).keys());
    assertEquals(Member.Role.REQUIRED, MEMBERS.get(0).role());
    assertEquals(LocalDate.class, MEMBERS.get(1).value().type());
    Descriptor plan = MEMBERS.get(2).value();
    assertEquals(Plan.class, plan.type());
    assertEquals(
        List.of(List.of("free", "trial"), List.of("PAID")),
        plan.members().stream().map(Member::keys).toList());
  }

  @Test
  void constraintsIncludeWhatNoSchemaSays() {
    assertEquals(List.of("normaliser[TRIM]", "size[2, 9, false]"), constraints(MEMBERS.get(0)));
    assertEquals(
        List.of("datePattern[dd.MM.yyyy]", "relativeToNow[false, false]"),
        constraints(MEMBERS.get(1)));
  }

  @Test
  void aSecretDefaultIsKnownButNotShown() {
    Descriptor pin = MEMBERS.get(3).value();
    assertTrue(pin.isSecret() && pin.hasDefault());
    assertFalse(pin.notes().containsKey("default"));
    assertEquals("PAID", MEMBERS.get(2).value().notes().get("default"));
  }

  @Test
  void recursionLeadsBackToOneInstance() {
    Descriptor sponsor = MEMBERS.get(4).value();
    assertTrue(sponsor.isNullable());
    assertSame(sponsor.target(), sponsor.target().members().get(4).value().target());
  }

  @Test
  void aParserThatPassesOnAnothersSchemaIsDescribedAlike() {
    assertEquals(Account.class, PARSER.schema().type());
    assertEquals(PARSER.jsonSchema(), new ByText(PARSER::schema).jsonSchema());
  }

  @Test
  void schemaTextKeepsKeywordsThatNoDescriptorHas() {
    String text = "{\"type\":\"array\",\"contains\":{\"const\":1},\"items\":{\"$ref\":0}}";
    ByText parser = new ByText(() -> Schema.inline(text, PARSER));
    assertEquals(Account.class, parser.descriptor().item().target().declaredType());
    assertTrue(parser.jsonSchema().contains("\"contains\": {\"const\": 1}"));
    assertTrue(parser.jsonSchema().contains("\"items\": {\"$ref\": \"#/$defs/Account\"}"));
  }

  private static List<String> constraints(Member member) {
    List<String> heard = new ArrayList<>();
    Object visitor =
        Proxy.newProxyInstance(
            ConstraintVisitor.class.getClassLoader(),
            new Class<?>[] {ConstraintVisitor.class},
            (proxy, method, arguments) ->
                heard.add(
                    method.getName()
                        + Arrays.stream(arguments)
                            .filter(argument -> !(argument instanceof DateTimeFormatter))
                            .toList()));
    member.value().accept((ConstraintVisitor) visitor);
    return heard;
  }
}
