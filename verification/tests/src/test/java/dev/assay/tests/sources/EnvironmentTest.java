package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.env;
import static dev.assay.tests.sources.Outcome.pairs;
import static dev.assay.tests.sources.Outcome.parsing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Max;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unknown;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EnvironmentTest {
  @Parseable(unknown = Unknown.REJECT)
  record Server(@Default("80") int port, Optional<Pool> pool) {}

  @Parseable
  record Pool(@Default("1") int minIdle, @Max(9) int maxOpen) {
    @Check(at = "minIdle")
    static boolean ordered(int minIdle, int maxOpen) {
      return minIdle <= maxOpen;
    }
  }

  @Parseable
  record Missing(
      boolean useTLS,
      List<String> s3Hosts,
      String baseURLPath,
      @Name("a.b-c") int odd,
      Pool pool) {}

  @Parseable
  record Lists(@Size(max = 3) List<Integer> ports, @Default("[]") List<Pool> pools) {}

  @Parseable
  record Siblings(Db db, String dbUrl, Map<String, String> tags, boolean tagsOn) {
    record Db(String urlSuffix) {}
  }

  @Parseable
  record Host(@Alias("hostName") String host) {}

  @Parseable
  record Vault(@Secret Map<String, Integer> pins) {}

  @Parseable
  record Flat(@Flatten(prefix = "main_") Pool pool) {}

  @Test
  void ignoresOtherVariables() {
    env(Server.class, "PORT=1", "APPLE_PORT=2", "APP_OTHER=3", "APP_=4", "APP_POOLED=5")
        .isEqualTo("Server[port=80, pool=Optional.empty]");
    env(Server.class, "APP_PORT_8080_TCP=tcp://x", "APP_POOL_PARTY=1")
        .isEqualTo("Server[port=80, pool=Optional.empty]");
    env(
            Server.class,
            "APP_PORT_8080_TCP=tcp://x",
            "APP_PORT=1",
            "APP_POOL=x",
            "APP_POOL_MAX_OPEN=2")
        .isEqualTo("Server[port=1, pool=Optional[Pool[minIdle=1, maxOpen=2]]]");
  }

  @Test
  void thePrefixMayLackItsUnderscoreOrBeEmpty() {
    Map<String, String> variables = pairs("APP_PORT=1", "APPPORT=2", "PORT=3", "port=3");
    parsing(Server.class, Input.env(variables, "APP")).startsWith("Server[port=1,");
    parsing(Server.class, Input.env(variables, "")).startsWith("Server[port=3,");
  }

  @Test
  void wordsMayBeJoinedOrDoublyParted() {
    env(Server.class, "APP_POOL__MAXOPEN=2").contains("maxOpen=2");
    env(Pool.class, "APP_MAXOPEN=2", "APP_MAX_OPEN=3").isEqualTo("maxOpen:duplicate@APP_MAXOPEN");
  }

  @Test
  void issuesNameTheirVariable() {
    env(Server.class, "APP_POOL_MAXOPEN=10", "APP_PORT=x")
        .isEqualTo("pool.maxOpen:too_big@APP_POOL_MAXOPEN port:invalid_format@APP_PORT");
    env(Server.class, "APP_POOL_MAX_OPEN=0").isEqualTo("pool.minIdle:custom@APP_POOL_MIN_IDLE");
    env(Server.class, "APP_POOL=x").isEqualTo("pool:invalid_type@APP_POOL");
    env(Flat.class, "APP_MAIN_MIN_IDLE=x")
        .isEqualTo(
            "main_minIdle:invalid_format@APP_MAIN_MIN_IDLE main_maxOpen:required@APP_MAIN_MAX_OPEN");
  }

  @Test
  void theVariablesThatAreReportedMissingAreThoseThatAreRead() {
    assertThat(Parsers.parse(Missing.class, Input.env(Map.of(), "APP")).issues())
        .extracting(issue -> issue.code() + " " + issue.location().orElseThrow())
        .containsExactly(
            "required APP_USE_TLS",
            "required APP_S3_HOSTS",
            "required APP_BASE_URL_PATH",
            "required APP_A_B_C",
            "required APP_POOL_MAX_OPEN");
    env(
            Missing.class,
            "APP_USE_TLS=on",
            "APP_S3_HOSTS=a",
            "APP_BASE_URL_PATH=/",
            "APP_A_B_C=1",
            "APP_POOL_MAX_OPEN=1")
        .startsWith("Missing[useTLS=true, s3Hosts=[a], baseURLPath=/, odd=1,");
  }

  @Test
  void listsComeByCommasOrIndexes() {
    env(Lists.class, "APP_PORTS= 1 ,2,,3,", "APP_PORTS_FILE=x")
        .startsWith("Lists[ports=[1, 2, 3],");
    env(Lists.class, "APP_PORTS=,").isEqualTo("Lists[ports=[], pools=[]]");
    env(Lists.class, "APP_PORTS_10=2", "APP_PORTS_9=1", "APP_POOLS_0_MAX_OPEN=4")
        .isEqualTo("Lists[ports=[1, 2], pools=[Pool[minIdle=1, maxOpen=4]]]");
    env(Lists.class, "APP_PORTS=1,x").isEqualTo("ports[1]:invalid_format@APP_PORTS");
    env(Lists.class, "APP_PORTS=1,2,3,4").isEqualTo("ports:too_big@APP_PORTS");
    env(Lists.class, "APP_PORTS=1", "APP_PORTS_0=2").isEqualTo("ports:invalid_type@APP_PORTS");
    env(Lists.class, "APP_PORTS_4=x", "APP_POOLS_2_MIN_IDLE=1")
        .isEqualTo(
            "ports[4]:invalid_format@APP_PORTS_4 pools[2].maxOpen:required@APP_POOLS_2_MAX_OPEN");
    env(Lists.class, "APP_PORTS_FILE=x").isEqualTo("ports:required@APP_PORTS");
  }

  @Test
  void siblingsWhoseNamesBeginAlikeEachGetTheirOwn() {
    env(
            Siblings.class,
            "APP_DB_URL=u",
            "APP_DB_URL_SUFFIX=s",
            "APP_TAGS_ON=1",
            "APP_TAGS_MY_TEAM=t")
        .isEqualTo("Siblings[db=Db[urlSuffix=s], dbUrl=u, tags={MY_TEAM=t}, tagsOn=true]");
    env(Host.class, "APP_HOST_IP=1", "APP_HOST_NAME=h").isEqualTo("Host[host=h]");
  }

  @Test
  void aSecretMapsKeysStayOutOfLocations() {
    Input input = Input.env(Map.of("APP_PINS_HUNTER", "swordfish"), "APP_");
    assertThat(Parsers.parse(Vault.class, input, Options.defaults().withEcho(Echo.ALL)).issues())
        .singleElement()
        .satisfies(
            issue -> assertThat(issue.toMap().toString()).doesNotContain("HUNTER", "swordfish"));
  }

  @Test
  void aLocationCannotForgeALine() {
    env(Siblings.class, "APP_TAGS_A\nB=1", "APP_TAGS__A\nB=2")
        .contains("duplicate@APP_TAGS_A\\nB")
        .doesNotContain("\n");
  }

  @Parseable(naming = Naming.PASCAL_CASE)
  record Capitals(String hostName) {}

  @Test
  void aNameMayBeginWithACapital() {
    env(Capitals.class).isEqualTo("HostName:required@APP_HOST_NAME");
  }

  @Test
  void anIssueOfTheWholeNamesNoVariable() {
    env(Integer.class, "APP_A=1").isEqualTo(":required");
  }

  @Parseable(untagged = true)
  sealed interface Grant {
    record Read(int pages) implements Grant {}

    record Write(int quota) implements Grant {}
  }

  @Parseable
  record Access(@Secret Map<String, Grant> tokens, Grant open) {}

  @Test
  void theCausesUnderASecretKeyHaveNoVariable() {
    Map<String, String> variables = new LinkedHashMap<>();
    variables.put("TOKENS_HUNTER2_OTHER", "1");
    variables.put("OPEN_OTHER", "1");
    Issues issues = Parsers.parse(Access.class, Input.env(variables, "")).issues();
    assertThat(issues.get(0).causes()).hasSize(2).allMatch(cause -> cause.location().isEmpty());
    assertThat(issues.get(1).causes().get(0).location()).contains("OPEN_PAGES");
    assertThat(issues.pretty()).doesNotContainIgnoringCase("hunter2");
  }
}
