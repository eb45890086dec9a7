package dev.assay.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.InvalidInputException;
import dev.assay.IpNetwork;
import dev.assay.Issue;
import dev.assay.IssuePath;
import dev.assay.Options;
import dev.assay.Patch;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

/** The small immutable types of the API, as values. */
class ValueTypesTest {
  private static Issue issue(String code, String message) {
    return Issue.of(code, message).withParam("n", 1).at("a");
  }

  @Test
  void issuesAreEqualOnlyIfAllTheirFactsAre() {
    Issue issue = issue("c", "m");
    assertThat(issue).isEqualTo(issue("c", "m")).hasSameHashCodeAs(issue("c", "m"));
    assertThat(
            List.of(
                issue("other", "m"),
                issue("c", "other"),
                issue.withParam("n", 2),
                issue.at(0),
                issue.withLocation("row 1"),
                issue.causedBy(issue)))
        .allSatisfy(other -> assertThat(other).isNotEqualTo(issue));
  }

  @Test
  void anIndexIsNotTheKeyOfTheSameDigits() {
    IssuePath index = Issue.of("c", "m").at(0).path();
    IssuePath same = Issue.of("d", "n").at(0).path();
    assertThat(index)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(Issue.of("c", "m").at("0").path());
  }

  @Test
  void aPatchToNullIsNotAnAbsentOne() {
    Patch<String> absent = Patch.absent();
    Patch<String> cleared = Patch.of(null);
    assertThat(absent.orElse("old")).isEqualTo("old");
    assertThat(cleared.orElse("old")).isNull();
    assertThat(Patch.of("new").orElse("old")).isEqualTo("new");
    assertThatThrownBy(absent::get).isInstanceOf(NoSuchElementException.class);
    assertThat(cleared).isNotEqualTo(absent).isNotEqualTo(Patch.of("new"));
    assertThat(Patch.of(List.of(1)))
        .isEqualTo(Patch.of(List.of(1)))
        .hasSameHashCodeAs(Patch.of(List.of(1)));
  }

  @Test
  void aNetworkKnowsItsAddresses() throws UnknownHostException {
    IpNetwork network = IpNetwork.of("10.1.16.0/20");
    assertThat(network.prefix()).isEqualTo(20);
    assertThat(network.first().getHostAddress()).isEqualTo("10.1.16.0");
    assertThat(network.last().getHostAddress()).isEqualTo("10.1.31.255");
    assertThat(network.contains(network.last())).isTrue();
    assertThat(network.contains(InetAddress.getByAddress(new byte[] {10, 1, 32, 0}))).isFalse();
    assertThatThrownBy(() -> IpNetwork.of("10.1.16.1/20"))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void networksAreEqualHoweverTheyWereSpelt() {
    IpNetwork respelt = IpNetwork.of("2001:0DB8:0::/32");
    assertThat(IpNetwork.of("2001:db8::/32"))
        .isEqualTo(respelt)
        .hasSameHashCodeAs(respelt)
        .isNotEqualTo(IpNetwork.of("2001:db8::/33"))
        .isNotEqualTo(IpNetwork.of("2001:db9::/32"));
  }

  @Test
  void anOptionChangesOnlyTheCopy() {
    Options changed = Options.defaults().withMaxDepth(1).withCoercion(true).withMaxIssues(1);
    assertThat(changed.coercion()).isTrue();
    assertThat(changed.maxDepth()).isOne();
    assertThat(changed.withCoercion(false).coercion()).isFalse();
    assertThat(Options.defaults().coercion()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> changed.withMaxDepth(0));
    assertThatIllegalArgumentException().isThrownBy(() -> changed.withMaxIssues(0));
    assertThatIllegalArgumentException().isThrownBy(() -> changed.withMaxBytes(0));
  }
}
