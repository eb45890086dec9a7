package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.testing.Models.Item;
import dk.brics.automaton.Automaton;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class JUnitTest {
  /** Runs only when the test below launches it. */
  @EnabledIf("isLaunched")
  static class Failing {
    static final Samples<Item> DOZENS = Samples.of(Models_ItemParser.INSTANCE).with("quantity", 12);

    static boolean isLaunched(ExtensionContext context) {
      return context.getConfigurationParameter("assay.seed").isPresent();
    }

    @ParameterizedTest
    @ValidSamples(value = Item.class, count = 3, from = "DOZENS")
    void fails(Item item) {
      assertThat(item.quantity() + " of " + item.sku().value()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValidSamples(value = Item.class, count = 5, seed = 1)
  void aStringParameterGetsJson(String json) {
    AssayAssertions.assertThat(Models_ItemParser.INSTANCE.parse(Input.json(json))).isOk();
  }

  @Test
  void aFailureNamesTheSeedThatRepeatsIt() {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(Failing.class))
                .configurationParameter("assay.seed", "77")
                .build(),
            listener);
    List<String> messages =
        listener.getSummary().getFailures().stream()
            .map(failure -> failure.getException().getMessage())
            .toList();
    assertThat(messages).hasSize(3).allMatch(message -> message.contains("-Dassay.seed=77"));
    assertThat(messages.get(0))
        .contains("12 of " + Failing.DOZENS.valid(77).findFirst().orElseThrow().sku().value());
  }

  @Test
  void samplesNeedNeitherJUnitNorAssertJ() throws Exception {
    URL[] path =
        Stream.of(Parser.class, Parseable.class, Samples.class, Automaton.class, Item.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> parser = bare.loadClass(Parser.class.getName());
      Class<?> samples = bare.loadClass(Samples.class.getName());
      Object items =
          samples
              .getMethod("of", parser)
              .invoke(
                  null,
                  parser
                      .getMethod("forType", Class.class)
                      .invoke(null, bare.loadClass(Item.class.getName())));
      assertThat(samples.getMethod("oneJson").invoke(items))
          .isEqualTo(Samples.of(Models_ItemParser.INSTANCE).oneJson());
    }
  }
}
