package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.assay.Issue;
import dev.assay.springboot.shop.ShopApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs a shop with and without {@code assay.hide-uncaught-issues}, and a warehouse behind it. */
@ParameterizedClass
@ValueSource(strings = {"servlet", "reactive"})
class UncaughtIssuesTest {
  private static final String SOUND_SHELF = "{'shelf':1}";
  private static final String FAULTY_SHELF = "{'shelf':2}";
  private static final String NO_SHELF = "{'shelf':0}";
  private static final String STOCK = "200 {\"palletsLeft\":3}";

  private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();
  private static Client usual;
  private static Client hiding;

  @Parameter String stack;

  @BeforeParameterizedClassInvocation
  static void start(String stack) throws IOException {
    HttpServer warehouse =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    warehouse.createContext(
        "/",
        exchange -> {
          int pallets = exchange.getRequestURI().getPath().equals("/1") ? 3 : -3;
          exchange.getResponseHeaders().add("Content-Type", ServerTest.JSON);
          exchange.sendResponseHeaders(200, 0);
          exchange
              .getResponseBody()
              .write(("{\"palletsLeft\":" + pallets + "}").getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    warehouse.start();
    OPEN.push(() -> warehouse.stop(0));
    usual = startShop(stack, warehouse, "");
    hiding = startShop(stack, warehouse, "--assay.hide-uncaught-issues=true");
  }

  private static Client startShop(String stack, HttpServer warehouse, String property) {
    ConfigurableApplicationContext shop =
        SpringApplication.run(
            ShopApp.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--spring.main.web-application-type=" + stack,
            "--springdoc.api-docs.enabled=false",
            "--warehouse=http://localhost:" + warehouse.getAddress().getPort() + "/",
            property);
    OPEN.push(shop);
    assertThat(shop.getBean(WebStack.class))
        .isInstanceOf(stack.equals("servlet") ? MvcInstaller.class : FluxInstaller.class);
    return Client.of(shop);
  }

  @AfterParameterizedClassInvocation
  static void stop() throws Exception {
    while (!OPEN.isEmpty()) {
      OPEN.pop().close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/value", "/result", "/copied", "/blamed"})
  void theIssuesOfAKnownAnswerAreNeverTheClients(String path) {
    assertThat(usual.answer(path, SOUND_SHELF)).isEqualTo(STOCK);
    assertHidden(usual.answer(path, FAULTY_SHELF));
    assertHidden(hiding.answer(path, FAULTY_SHELF));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/by-hand", "/by-hand-later"})
  void anAnswerThatIsParsedByHandIsA400UnlessHidden(String path) {
    assertThat(usual.answer(path, FAULTY_SHELF)).isEqualTo("400 #/palletsLeft too_small");
    assertThat(hiding.answer(path, SOUND_SHELF)).isEqualTo(STOCK);
    assertHidden(hiding.answer(path, FAULTY_SHELF));
  }

  @Test
  void soIsTheClientsOwnInput() {
    assertThat(usual.answer("/echo", "{'palletsLeft':-1}"))
        .isEqualTo("400 #/palletsLeft too_small");
    assertHidden(hiding.answer("/echo", "{'palletsLeft':-1}"));
  }

  @Test
  void theIssuesOfAnArgumentAreNotHidden() {
    assertThat(hiding.answer("/by-hand", NO_SHELF)).isEqualTo("400 #/shelf too_small");
  }

  @Test
  void aHandlerGivesA400OnPurpose() {
    assertThat(hiding.answer(stock(SOUND_SHELF), null)).isEqualTo(STOCK);
    assertThat(hiding.answer(stock(NO_SHELF), null)).isEqualTo("400 #/shelf too_small");
    assertHidden(hiding.answer(stock(FAULTY_SHELF), null));
  }

  @Test
  void thatAnswerIsInTheClientsLanguage() {
    Issue required = Argument.REQUIRED;
    assertThat(hiding.send(stock("{}"), null, "Accept-Language", "de").body())
        .contains(required.message(Locale.GERMAN))
        .doesNotContain(required.message(Locale.ENGLISH));
  }

  private static String stock(String order) {
    return "/stock?order=" + URLEncoder.encode(order.replace('\'', '"'), StandardCharsets.UTF_8);
  }

  private static void assertHidden(String answer) {
    assertThat(answer).startsWith("500 ").doesNotContain("pallets", "too_small", "at least");
  }
}
