package dev.assay.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AgreementTest {
  static Stream<Arguments> pairs() {
    return Stream.of(Workload.values())
        .flatMap(
            workload ->
                Stream.of(Contender.values())
                    .filter(contender -> contender.takesPartIn(workload))
                    .map(contender -> Arguments.of(workload, contender)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void everyContenderGivesTheSameOutcome(Workload workload, Contender contender) {
    assertThatCode(() -> Agreement.check(workload, contender)).doesNotThrowAnyException();
  }
}
