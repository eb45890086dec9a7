package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.springboot.existing.ExistingApp;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs one service without Assay, with {@code assay.drop-in}, and with Assay's own conventions. */
@ExtendWith(OutputCaptureExtension.class)
class DropInTest {
  private static ConfigurableApplicationContext stock;
  private static ConfigurableApplicationContext dropIn;
  private static ConfigurableApplicationContext released;
  private static List<String> dropInLog;
  private static List<String> releasedLog;

  @BeforeAll
  static void start(CapturedOutput output) {
    stock = start("--spring.autoconfigure.exclude=" + AssayAutoConfiguration.class.getName());
    dropIn = start("--assay.drop-in=true");
    dropInLog = assaysLines(output);
    released = start();
    releasedLog = assaysLines(output).stream().skip(dropInLog.size()).toList();
  }

  private static ConfigurableApplicationContext start(String... more) {
    Stream<String> common =
        Stream.of(
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--spring.messages.basename=existing",
            "--spring.jackson.property-naming-strategy=SNAKE_CASE",
            "--spring.jackson.deserialization.fail-on-unknown-properties=true");
    return SpringApplication.run(
        ExistingApp.class, Stream.concat(common, Stream.of(more)).toArray(String[]::new));
  }

  private static List<String> assaysLines(CapturedOutput output) {
    return output
        .getAll()
        .lines()
        .filter(line -> line.matches(".* dev\\.assay\\.springboot +: .*"))
        .map(line -> line.substring(line.indexOf(" : ") + 3))
        .toList();
  }

  @AfterAll
  static void stop() {
    Stream.of(stock, dropIn, released)
        .filter(Objects::nonNull)
        .forEach(ConfigurableApplicationContext::close);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /order  | {'login_name':' ada ','seats':'3','stars':4.0,'state':'open','year':1974}
      /order  | {'user':'ada','at':'2030-01-02T03:04:05+02:00','day':'24.12.2030','tags':['b','a','b']}
      /order  | {'login_name':'ada','admin':true,'lines':[{'item_sku':7}],'customer':{'full_name':'A'}}
      /order  | {'login_name':'ada','payment':{'last_four':4242,'type':'card'}}
      /lines  | [{'item_sku':'a','count':'1'}]
      /entity | {'text':1}
      /event  | {'value':[1],'data':{'a':1,'b':1.0,'c':1.5E10,'d':12345678901},'x':2}
      /event  | {'value':0.5,'data':{},'x':2.50}
      /search?page-size=20&ids=1,2&from=31/01/2030     |
      /shops/north/search?ids=1&ids=2&stock[pen]=3     |
      /search?lines[0].itemSku=a&lines[0].count=2      |
      /search | x=1&_digest=on&_ids=on
      /upload | parts title=a&file=@one&more=@two&more=@three
      """)
  void assayBuildsTheValueThatSpringWould(String path, String body) {
    assertThat(Client.of(dropIn).answer(path, body))
        .startsWith("200 ")
        .isEqualTo(Client.of(stock).answer(path, body));
    assertThat(builder(dropIn, path, body)).isEqualTo("assay");
    assertThat(builder(stock, path, body)).isEqualTo("spring");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /order  | {'login_name':' ','seats':11,'stars':0}             | 11 seats are more than 8
      /order  | {'login_name':'ada','stars':0}                      | Give at least 1 star
      /order  | {'login_name':'root'}                               | loginName Unclaimed is taken
      /order  | {'login_name':'ada','state':'in-progress'}          | dated AssertTrue
      /order  | {'login_name':'ada','lines':[{}],'customer':{}}     | lines[0].itemSku NotBlank
      /order  | {'login_name':'ada','payment':{'type':'card','last_four':'1'}} | payment.lastFour Size
      /order  | {'login_name':'ada','payment':{'type':'gold'}}      | 400 InvalidTypeId
      /order  | {'login_name':'ada','seats':0}                      | 400 IllegalStateException
      /order  | {'login_name':'ada','state':'OPEN'}                 | 400 InvalidFormat
      /order  | {'loginName':'ada'}                                 | 400 UnrecognizedProperty
      /order  | {'login_name':                                      | 400
      /order  | null                                                | 400
      /order  | ""                                                  | 400
      /lines  | [{'item_sku':''},{'count':0}]                       | 422 items 3
      /entity | ""                                                  | 200 null
      /lines  | [{'item_sku':'a','item_sku':'b'}]                   | 200 [{
      /order  | {'login_name':'ada','weight':'NaN'}                 | NaN
      /order  | {'login_name':'ada','weight':1e999}                 | Infinity
      /search?page-size=51&ids=1,2,3 |                              | ids Size
      /search?from=2030-13-01        |                              | from typeMismatch
      /upload | parts title=a                                       | file NotNull
      """)
  void handlersGetWhatTheyGotFromSpring(String path, String body, String part) {
    assertThat(Client.of(dropIn).answer(path, body))
        .contains(part)
        .isEqualTo(Client.of(stock).answer(path, body));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/draft", "/warnings"})
  void whatAssayCannotAnswerIsLeftToSpring(String path) {
    assertThat(Client.of(dropIn).answer(path, "{}"))
        .startsWith("200 ")
        .isEqualTo(Client.of(stock).answer(path, "{}"));
    assertThat(builder(dropIn, path, "{'item_sku':'a'}")).isEqualTo("spring");
  }

  @Test
  void startUpNamesJustThoseArgumentsWithTheirCures() {
    assertThat(dropInLog)
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains(
                        "'kept' of ExistingApp.warnings is left to Spring",
                        "BindingResult",
                        "take a Result"),
            line ->
                assertThat(line)
                    .contains("'unchecked' of ExistingApp.draft is left to Spring", "add @Valid"),
            line ->
                assertThat(line)
                    .contains("reads Own without the mapper", "Set @Parseable(naming)"));
  }

  @Test
  void whatTheMapperWritesIsNoCauseForAWarning() {
    assertThat(dropIn.getBean(ShapeWarnings.class).warnings()).isEmpty();
    assertThat(released.getBean(ShapeWarnings.class).warnings()).isNotEmpty();
  }

  @Test
  void aCustomValidatorRunsOnceForAValidRequest() {
    AtomicInteger calls = dropIn.getBean(ExistingApp.Directory.class).calls;
    int before = calls.get();
    Client.of(dropIn).send("/order", "{'login_name':'ada'}");
    assertThat(calls).hasValue(before + 1);
  }

  @Test
  void assaysOwnRulesJoinTheFieldErrors() {
    Client client = Client.of(dropIn);
    assertThat(client.answer("/mixed", "{'name':'a','host':'-'}"))
        .startsWith("422 [host invalid_format");
    assertThat(client.answer("/mixed", "{'host':'-'}"))
        .contains("host invalid_format", "name NotBlank");
    assertThat(client.answer("/own", "{'star-count':1}")).isEqualTo("200 Own[starCount=1]");
    assertThat(client.answer("/own", "{'star-count':0}"))
        .startsWith("422 [star-count too_small Give at least");
    assertThat(client.answer("/own", "{'star-count':")).isEqualTo("400 InvalidInputException");
  }

  @Test
  void assaysOwnRulesCheckTheLastOfRepeatedKeys() {
    assertThat(Client.of(dropIn).answer("/mixed", "{'host':'-','host':'b','name':'a'}"))
        .isEqualTo("200 Mixed[name=a, host=b]");
    assertThat(Client.of(dropIn).answer("/mixed", "{'host':'b','host':'-','name':'a'}"))
        .startsWith("422 [host invalid_format");
  }

  /**
   * Jackson 2 builds a record as soon as it has every component, and then finds no setter for the
   * repeat. Drop-in keeps that answer like any other of the mapper's.
   */
  @Test
  void aRepeatAfterTheLastComponentGetsTheMappersAnswer() {
    String valid = "{'name':'a','host':'-','host':'b'}";
    String invalid = "{'name':'a','host':'b','host':'-'}";
    boolean jackson2 = SpringBootVersion.getVersion().startsWith("3.");

    assertThat(Stream.of(stock, dropIn).map(server -> Client.of(server).answer("/mixed", valid)))
        .allMatch(answer -> answer.startsWith(jackson2 ? "500 " : "200 Mixed[name=a, host=b]"));
    assertThat(Client.of(dropIn).answer("/mixed", invalid))
        .startsWith(jackson2 ? "500 " : "422 [host invalid_format");
    assertThat(Client.of(released).answer("/mixed", valid))
        .isEqualTo("400 #/host invalid_format, #/host duplicate");
  }

  @Test
  void withoutThePropertyStartUpWarnsOfWhatIsBypassed() {
    assertThat(releasedLog)
        .anyMatch(
            line -> line.startsWith("ExistingApp.invalid handles MethodArgumentNotValidException"))
        .anyMatch(
            line -> line.contains("reads Order without the mapper, which has the key 'login_name'"))
        .anyMatch(
            line -> line.contains("reads Note without the mapper, which refuses unknown keys"))
        .allMatch(line -> line.endsWith("or set assay.drop-in=true."));
  }

  @Test
  void withoutThePropertyTheApplicationsValidatorAndMapperStillGetTheirParts() {
    assertThat(
            Client.of(released)
                .answer("/order", "{'loginName':' root ','customer':{'full_name':''}}"))
        .isEqualTo("400 #/loginName custom, #/customer/fullName custom");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      parts title=a&file=@one&more=@two&more=@three | 200 a 3 2
      parts title=a&file=@                          | 400 #/file required
      parts title=&file=text                        | 400 #/title required, #/file invalid_type
      """)
  void withoutThePropertyFilesAreComponents(String body, String answer) {
    assertThat(Client.of(released).answer("/upload", body)).isEqualTo(answer);
  }

  private static String builder(ApplicationContext server, String path, String body) {
    HttpResponse<String> response = Client.of(server).send(path, body);
    return response.headers().firstValue("Built-By").orElse("nobody");
  }
}
