package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Check;
import dev.assay.annotations.Context;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Transform;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

class BeanContextTest {
  record Plan(int seats) {}

  @Parseable
  record Team(int seats) {
    @Check(code = "over_plan")
    static boolean withinPlan(int seats, @Context Plan plan) {
      return seats <= plan.seats();
    }
  }

  static class SeatsOf implements Transformer<Team, Integer> {
    @Override
    public Result<Integer> apply(Team team) {
      return Result.ok(team.seats());
    }
  }

  /** No field has a team: only the parser knows that one is read. */
  @Parseable
  record Company<T>(List<@Transform(SeatsOf.class) Integer> teams, Optional<T> extra) {}

  @RestController
  static class Companies {
    @PostMapping("/companies")
    String add(@RequestBody Company<String> company) {
      return "added";
    }
  }

  @RestController
  static class Sessions {
    @PostMapping("/sessions")
    String show(@SessionAttribute("team") Team team) {
      return "shown";
    }
  }

  @EnableWebMvc
  static class Web {}

  private final WebApplicationContextRunner runner =
      new WebApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
          .withUserConfiguration(Web.class);

  @Test
  void aBeanIsFoundByItsType() {
    runner
        .withBean(Companies.class)
        .withBean(Plan.class, () -> new Plan(2))
        .run(
            context -> {
              assertThat(post(context, 2)).isEqualTo("added");
              assertThat(post(context, 3)).contains("over_plan");
              assertThat(context.getBean(Options.class).context(Plan.class)).isEqualTo(new Plan(2));
            });
  }

  @Test
  void aBeanOfRequestScopeIsMadeForEachRequest() {
    Iterator<Plan> plans = List.of(new Plan(1), new Plan(5)).iterator();
    runner
        .withBean(Companies.class)
        .withBean("plan", Plan.class, plans::next, definition -> definition.setScope("request"))
        .run(
            context -> {
              assertThat(post(context, 3)).contains("over_plan");
              assertThat(post(context, 3)).isEqualTo("added");
            });
  }

  @Test
  void theApplicationsOwnOptionsMayGiveIt() {
    runner
        .withBean(Companies.class)
        .withBean(Options.class, () -> Options.defaults().withContext(Plan.class, new Plan(9)))
        .run(context -> assertThat(post(context, 9)).isEqualTo("added"));
  }

  @Test
  void aMissingBeanStopsTheApplication() {
    runner
        .withBean(Companies.class)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContainingAll("Companies#add", "Plan", "withContext"));
  }

  @Test
  void soDoTwoBeansOfTheType() {
    runner
        .withBean(Companies.class)
        .withBean("a", Plan.class, () -> new Plan(1))
        .withBean("b", Plan.class, () -> new Plan(2))
        .run(context -> assertThat(context).getFailure().hasMessageContaining("Define one bean"));
  }

  @Test
  void aRecordThatIsNoInputNeedsNone() {
    runner.withBean(Sessions.class).run(context -> assertThat(context).hasNotFailed());
  }

  private static String post(WebApplicationContext context, int seats) throws Exception {
    return MockMvcBuilders.webAppContextSetup(context)
        .build()
        .perform(
            MockMvcRequestBuilders.post("/companies")
                .contentType("application/json")
                .content("{\"teams\":[{\"seats\":" + seats + "}]}"))
        .andReturn()
        .getResponse()
        .getContentAsString();
  }
}
