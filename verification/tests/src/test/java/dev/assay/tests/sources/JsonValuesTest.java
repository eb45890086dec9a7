package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.env;
import static dev.assay.tests.sources.Outcome.form;
import static dev.assay.tests.sources.Outcome.parsing;
import static dev.assay.tests.sources.Outcome.strings;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A text source's value for a list, a map or a record may be JSON. */
class JsonValuesTest {
  @Parseable
  record Limits(@Min(1) int max) {}

  @Parseable
  record Pool(String name, @Flatten Limits limits) {}

  @Parseable(discriminator = "type")
  sealed interface Store {
    record Disk(String path) implements Store {}
  }

  @Parseable
  record Hosts(List<String> hosts, int port) {}

  @Parseable
  record Pools(
      Optional<Pool> pool, Optional<Map<String, Set<Integer>>> ports, Optional<Store> store) {}

  @Test
  void aListIsJsonOnlyIfItIsWellFormed() {
    env(Hosts.class, "APP_HOSTS=[\"a\", \"b,c\"]", "APP_PORT=1")
        .isEqualTo("Hosts[hosts=[a, b,c], port=1]");
    strings(Hosts.class, "hosts= [] ", "port=1").isEqualTo("Hosts[hosts=[], port=1]");
    env(Hosts.class, "APP_HOSTS=[::1],[::2]", "APP_PORT=1")
        .isEqualTo("Hosts[hosts=[[::1], [::2]], port=1]");
    form(Hosts.class, "hosts=[1]&port=1").isEqualTo("Hosts[hosts=[[1]], port=1]");
  }

  @Test
  void recordsMapsAndUnionsAreReadFromIt() {
    strings(
            Pools.class,
            "pool={\"max\":\"2\",\"name\":\"p\"}",
            "ports={\"web\":[80,80]}",
            "store={\"path\":\"/\",\"type\":\"Disk\"}")
        .isEqualTo(
            "Pools[pool=Optional[Pool[name=p, limits=Limits[max=2]]], ports=Optional[{web=[80]}],"
                + " store=Optional[Disk[path=/]]]");
  }

  @Test
  void issuesInsideItHaveTheirPathAndTheVariable() {
    env(Pools.class, "APP_POOL={\"max\":0,\"name\":\"p\"}", "APP_PORTS=[1]")
        .isEqualTo("pool.max:too_small@APP_POOL ports:invalid_type@APP_PORTS");
  }

  @Test
  void itsDepthCounts() {
    Input input = Input.strings(Map.of("ports", "{\"web\":[80]}"));
    parsing(Pools.class, input, Options.defaults().withMaxDepth(2)).isEqualTo("ports.web:limit");
  }

  @Test
  void aTextNodeIsCoercedInAStrictTree() {
    Input input =
        Input.of(Map.of("hosts", Node.text("[\"a\"]", null), "port", Node.text(" 80", null)));
    parsing(Hosts.class, input).isEqualTo("Hosts[hosts=[a], port=80]");
  }
}
