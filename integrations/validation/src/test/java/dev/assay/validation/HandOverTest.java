package dev.assay.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.deser.std.FromStringDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.NamedType;

/** Custom constraints and foreign components, outside of Spring. */
class HandOverTest {
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE})
  @Constraint(validatedBy = Prefixed.Check.class)
  public @interface Prefixed {
    String value();

    String message() default "${validatedValue} must start with {value}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<Prefixed, String> {
      private String prefix;

      @Override
      public void initialize(Prefixed constraint) {
        prefix = constraint.value();
      }

      @Override
      public boolean isValid(String text, ConstraintValidatorContext context) {
        return text == null || text.startsWith(prefix);
      }
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @Constraint(validatedBy = Ordered.Check.class)
  public @interface Ordered {
    String message() default "is out of order";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<Ordered, Span> {
      @Override
      public boolean isValid(Span span, ConstraintValidatorContext context) {
        context.disableDefaultConstraintViolation();
        context
            .buildConstraintViolationWithTemplate("is before the start")
            .addPropertyNode("lastDay")
            .addConstraintViolation();
        return span.lastDay() >= span.firstDay();
      }
    }
  }

  @Parseable(nullable = true, naming = Naming.SNAKE_CASE)
  @Ordered
  public record Span(int firstDay, int lastDay) {
    @Max(9)
    public int getLength() {
      return lastDay - firstDay;
    }
  }

  @Parseable(nullable = true, naming = Naming.SNAKE_CASE)
  record Product(
      @NotBlank String name,
      @Prefixed("EU-") String mainSku,
      List<@Prefixed("OLD-") String> replaces,
      @Secret @Prefixed("k-") String key,
      @Min(value = 2, message = "${validatedValue * 2} is too few") Integer pairs) {}

  static final class Customer {
    @NotBlank public String name;
    public int age;
  }

  static final class DigitsOnly extends FromStringDeserializer<String> {
    DigitsOnly() {
      super(String.class);
    }

    @Override
    protected String _deserialize(String text, DeserializationContext context) {
      return text.replaceAll("\\D", "");
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  interface Pet {}

  record Cat(int lives) implements Pet {}

  @Parseable(nullable = true)
  record Invoice(
      @NotBlank String number,
      List<@Valid Customer> customers,
      @JsonDeserialize(using = DigitsOnly.class) @Size(min = 3) String phone,
      JsonNode extra,
      @Past Date issued,
      Optional<TimeZone> zone) {}

  @Parseable(nullable = true)
  record Owner(@Valid Object anything, Pet pet) {}

  @Parseable(nullable = true)
  record Older(com.fasterxml.jackson.databind.JsonNode tree) {}

  private static <T> Result<T> parse(Class<T> type, String json) {
    return Parsers.parse(type, Input.json(json.replace('\'', '"')));
  }

  private static List<String> issues(Result<?> result) {
    return result.issues().stream().map(issue -> issue.path() + " " + issue.message()).toList();
  }

  @Test
  void customConstraintsJoinTheOtherIssuesUnderTheInputsNames() {
    assertThat(
            issues(
                parse(
                    Product.class,
                    "{'main_sku':'{value}','replaces':['OLD-1','x'],'key':'hunter2','pairs':1}")))
        .containsExactly(
            "name is required",
            "main_sku {value} must start with EU-",
            "replaces[1] x must start with OLD-",
            "key is invalid",
            "pairs 2 is too few");
    assertThat(parse(Product.class, "{'name':'a','main_sku':'EU-1'}").isOk()).isTrue();
  }

  @Parseable(nullable = true)
  record Login(@Secret String password) {}

  @Parseable(nullable = true)
  record Vault(
      @Size(max = 0, message = "${validatedValue[0]}") List<Login> logins,
      @Secret Product product) {}

  @Test
  void aProvidersMessageNeverShowsASecret() {
    String json = "{'logins':[{'password':'hunter2'}],'product':{'name':'a','main_sku':'hunter2'}}";
    assertThat(issues(parse(Vault.class, json)))
        .containsExactly("product.main_sku is invalid", "logins is invalid");
    Input product = Input.form("name=a&main_sku=hunter2");
    assertThat(
            issues(Parsers.parse(Product.class, product, Options.defaults().withEcho(Echo.NONE))))
        .containsExactly("main_sku is invalid");
  }

  @Parseable(nullable = true)
  record Loose(@Size(max = 2) CharSequence code, @Min(1) Number amount) {}

  @Test
  void theJdksAbstractValuesAreReadByTheMapperAndChecked() {
    Loose loose = parse(Loose.class, "{'code':'ab','amount':1.5}").orElseThrow();
    assertThat(loose.code()).isEqualTo("ab");
    assertThat(loose.amount().doubleValue()).isEqualTo(1.5);
    assertThat(parse(Loose.class, "{'code':'abc','amount':0}").issues().summary())
        .containsOnlyKeys("code", "amount");
  }

  @Test
  void theValidatorRunsThemToo() {
    assertThat(issues(Parsers.validate(new Product("a", "US-1", null, null, null))))
        .containsExactly("main_sku US-1 must start with EU-");
  }

  @Test
  void constraintsOnTheRecordAndItsGettersKeepTheirPaths() {
    assertThat(issues(parse(Span.class, "{'first_day':2,'last_day':1}")))
        .containsExactly("last_day is before the start");
    assertThat(parse(Span.class, "{'first_day':1,'last_day':11}").issues().summary())
        .containsOnlyKeys("length");
  }

  @Parseable(nullable = true)
  record Booking(
      @NotBlank String guest,
      @Size(max = 4) @Prefixed("R") String room,
      Integer nights,
      String payer) {
    @AssertTrue
    boolean isShort() {
      return nights == null || nights < 9;
    }

    @AssertTrue
    boolean isNamed() {
      return !guest.equals("nobody");
    }

    @Valid
    Customer getCustomer() {
      Customer customer = new Customer();
      customer.name = payer;
      return customer;
    }

    List<@Size(max = 2) String> getRooms() {
      return room == null ? List.of() : List.of(room);
    }
  }

  @Test
  void noFailureHidesAnother() {
    Booking invalid = new Booking(" ", "large", 9, null);
    String[] paths = {"guest", "room", "room", "", "customer.name", "rooms[0]"};

    assertThat(Validation.buildDefaultValidatorFactory().getValidator().validate(invalid))
        .hasSize(paths.length);
    for (Result<Booking> result :
        List.of(
            parse(Booking.class, "{'guest':' ','room':'large','nights':9}"),
            Parsers.validate(invalid))) {
      assertThat(result.issues())
          .extracting(issue -> issue.path().toString())
          .containsExactlyInAnyOrder(paths);
    }
    assertThat(parse(Booking.class, "{'guest':'a','payer':'b'}").isOk()).isTrue();
  }

  @Test
  void aGetterThatTripsOverAnInvalidValueLeavesItsIssue() {
    assertThat(issues(parse(Booking.class, "{'nights':9,'payer':'b'}")))
        .containsExactly("guest is required", " is invalid");
    // With a value that could not be read, there is no record to ask.
    assertThat(parse(Booking.class, "{'guest':'a','nights':'9'}").issues().summary())
        .containsOnlyKeys("nights");
  }

  @Test
  void constraintsThatWaitStayInTheSchema() {
    assertThat(Parser.forType(Booking.class).jsonSchema().replaceAll("\\s", ""))
        .contains("\"required\":[\"guest\"]", "\"maxLength\":4");
  }

  @Test
  void theMapperReadsWhatAssayCannot() {
    Invoice invoice =
        parse(
                Invoice.class,
                "{'number':'1','customers':[{'name':'A'}],'phone':'(0) 1-2','extra':{'a':[2.5,'\\n']},'issued':0,'zone':'UTC'}")
            .orElseThrow();
    assertThat(invoice.customers().get(0).name).isEqualTo("A");
    assertThat(invoice.phone()).isEqualTo("012");
    assertThat(invoice.extra()).hasToString("{\"a\":[2.5,\"\\n\"]}");
    assertThat(invoice.zone()).contains(TimeZone.getTimeZone("UTC"));
  }

  @Test
  void theirIssuesJoinTheOneList() {
    assertThat(
            parse(
                    Invoice.class,
                    "{'customers':[{'name':'A'},{}],'phone':'a1','issued':'9999-01-01'}")
                .issues()
                .summary())
        .containsOnlyKeys("phone", "number", "customers[1].name", "issued");
    assertThat(issues(parse(Invoice.class, "{'number':'1','customers':[{'age':'hunter2'}]}")))
        .containsExactly("customers[0].age is invalid");
  }

  @Test
  void theMapperInTheContextIsTheOneThatReads() {
    Input input = Input.json("{\"pet\":{\"kind\":\"cat\",\"lives\":9}}");
    assertThat(Parsers.parse(Owner.class, input).issues().summary()).containsOnlyKeys("pet");
    // docs:begin context
    ObjectMapper mapper =
        JsonMapper.builder().registerSubtypes(new NamedType(Cat.class, "cat")).build();
    ValidatorFactory factory = Validation.buildDefaultValidatorFactory();
    Options options =
        Options.defaults()
            .withContext(ObjectMapper.class, mapper)
            .withContext(ValidatorFactory.class, factory);
    // docs:end context
    assertThat(Parsers.parse(Owner.class, input, options).orElseThrow().pet())
        .isEqualTo(new Cat(9));
    factory.close();
  }

  @Test
  void theFactoryInTheContextIsTheOneThatChecks() {
    try (ValidatorFactory french =
        Validation.byProvider(org.hibernate.validator.HibernateValidator.class)
            .configure()
            .defaultLocale(Locale.FRENCH)
            .buildValidatorFactory()) {
      Options options = Options.defaults().withContext(ValidatorFactory.class, french);
      assertThat(
              Parsers.parse(
                      Invoice.class, Input.json("{\"number\":\"1\",\"customers\":[{}]}"), options)
                  .issues()
                  .pretty())
          .contains("vide");
    }
  }

  @Test
  void aRecordThatNamesJackson2IsReadByJackson2() {
    assertThat(parse(Older.class, "{'tree':[1]}").orElseThrow().tree().get(0).intValue())
        .isEqualTo(1);
  }
}
