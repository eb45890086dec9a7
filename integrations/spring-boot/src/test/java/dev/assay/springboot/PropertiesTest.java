package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.InvalidInputException;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Default;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Transform;
import dev.assay.annotations.Trim;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.ConstructorBinding;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.util.unit.DataSize;

class PropertiesTest {
  @Parseable
  @ConfigurationProperties("mail")
  record Mail(
      @Trim @Hostname String host,
      @DefaultValue("25") @Min(1) int port,
      @Default("3") int maxTries,
      Optional<DataSize> maxSize,
      @Default("[]") List<Relay> relays) {
    record Relay(@Min(1) int weight) {}
  }

  @Parseable
  @ConfigurationProperties("api")
  record Api(String base) {
    Api {
      base = base + "/api";
    }
  }

  @EnableConfigurationProperties(Api.class)
  static class ApiApp {}

  @Test
  void aConstructorChangesAValueOnlyOnce() {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
        .withUserConfiguration(ApiApp.class)
        .withPropertyValues("api.base=shop")
        .run(context -> assertThat(context.getBean(Api.class).base()).isEqualTo("shop/api"));
  }

  @Parseable
  @ConfigurationProperties("shop")
  record Shop(@DefaultValue("shop") String base, @DefaultValue("2") int factor, List<String> tags) {
    Shop {
      base = base + "/api";
      factor *= 10;
    }
  }

  @Parseable(nullable = true)
  @ConfigurationProperties("pool")
  record Pool(@jakarta.validation.constraints.Min(1) int size) {
    static final AtomicInteger BUILT = new AtomicInteger();

    Pool {
      BUILT.incrementAndGet();
    }
  }

  @Parseable
  @ConfigurationProperties("clock")
  record Clock(@Transform(Hours.class) Duration offset) {
    static final class Hours implements Transformer<Integer, Duration> {
      @Override
      public Result<Duration> apply(Integer hours) {
        return Result.ok(Duration.ofHours(hours));
      }
    }
  }

  @EnableConfigurationProperties({Shop.class, Pool.class, Clock.class})
  static class ShopApp {}

  private final ApplicationContextRunner shop =
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
          .withUserConfiguration(ShopApp.class)
          .withPropertyValues("shop.tags=a", "clock.offset=2h");

  @Test
  void aValidRecordStaysAsBootHasBoundIt() {
    int before = Pool.BUILT.get();

    shop.withPropertyValues("pool.size=1")
        .run(
            context -> {
              assertThat(context.getBean(Shop.class))
                  .hasToString("Shop[base=shop/api, factor=20, tags=[a]]");
              assertThat(context.getBean(Shop.class).tags().add("b")).isTrue();
              assertThat(context.getBean(Clock.class).offset()).hasHours(2);
              assertThat(Pool.BUILT).hasValue(before + 1);
            });
  }

  @Test
  void aJakartaConstraintHasItsOriginToo() {
    shop.withPropertyValues("pool.size=0")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .rootCause()
                    .hasMessageContaining("[pool.size from \"pool.size\" from"));
  }

  @Parseable
  @ConfigurationProperties("gateway")
  public record Gateway(
      @Name("import") Optional<String> source,
      Map<String, Route> routes,
      Set<Route> backups,
      Route first,
      @DefaultValue("last") Route last,
      Address address) {
    public record Route(Optional<String> url, @Default("7") int tries) {
      public static Route of(String url) {
        return new Route(Optional.of(url), 1);
      }
    }

    record Address(String host, @Min(1) int port) {
      @ConstructorBinding
      Address(String text) {
        this(text.split(":", 2)[0], Integer.parseInt(text.split(":", 2)[1]));
      }
    }
  }

  @EnableConfigurationProperties(Gateway.class)
  static class GatewayApp {}

  @Test
  void noValueIsLostWhereverBootFindsIt() {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
        .withUserConfiguration(GatewayApp.class)
        .withPropertyValues(
            "gateway.import=a",
            "gateway.routes[/api/v1.0].url=b",
            "gateway.backups[0].url=c",
            "gateway.backups[1].url=c",
            "gateway.backups[2].url=d",
            "gateway.first=e",
            "gateway.address.text=f:80")
        .run(
            context ->
                assertThat(context.getBean(Gateway.class))
                    .isEqualTo(
                        new Gateway(
                            Optional.of("a"),
                            Map.of("/api/v1.0", new Gateway.Route(Optional.of("b"), 7)),
                            Set.of(
                                new Gateway.Route(Optional.of("c"), 7),
                                new Gateway.Route(Optional.of("d"), 7)),
                            Gateway.Route.of("e"),
                            Gateway.Route.of("last"),
                            new Gateway.Address("f", 80))));
  }

  @Test
  void theCheckCanBeSwitchedOff() {
    runner
        .withPropertyValues("assay.check-properties=false")
        .run(context -> assertThat(context.getBean(Mail.class).host()).isNull());
  }

  @EnableConfigurationProperties(Mail.class)
  static class App {}

  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
          .withUserConfiguration(App.class);

  @Test
  void validPropertiesGetTheDefaultsOfBothLibraries() {
    runner
        .withPropertyValues("mail.host=a.example", "mail.max-size=2KB")
        .run(
            context ->
                assertThat(context.getBean(Mail.class))
                    .isEqualTo(
                        new Mail(
                            "a.example", 25, 3, Optional.of(DataSize.ofKilobytes(2)), List.of())));
  }

  @Test
  void theFailureListsEveryFaultWithItsOrigin() {
    runner
        .withPropertyValues("mail.port=0", "mail.max-tries=hunter2", "mail.relays[0].weight=0")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .rootCause()
                    .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> {
                          assertThat(e.issues())
                              .extracting(issue -> issue.path() + " " + issue.code())
                              .containsExactly(
                                  "mail.max-tries invalid_format",
                                  "mail.host required",
                                  "mail.port too_small",
                                  "mail.relays[0].weight too_small");
                          assertThat(e.getMessage())
                              .contains(
                                  "[mail.port from \"mail.port\" from property source \"test\"]")
                              .doesNotContain("hunter2");
                        }));
  }

  @Test
  void aRecordWithoutAnyPropertyIsCheckedToo() {
    runner.run(
        context ->
            assertThat(context)
                .getFailure()
                .rootCause()
                .hasMessageContaining("mail.host is required"));
  }
}
