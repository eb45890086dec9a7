package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.fails;
import static dev.assay.tests.constraints.Verdicts.failsText;
import static dev.assay.tests.constraints.Verdicts.passes;
import static dev.assay.tests.constraints.Verdicts.passesText;
import static dev.assay.tests.constraints.Verdicts.validate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.IpNetwork;
import dev.assay.annotations.Cidr;
import dev.assay.annotations.Ip;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Url;
import java.net.InetAddress;
import java.net.URI;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class NetworksTest {
  @Parseable
  record Hook(
      @Url(
              schemes = "HTTPS",
              hosts = "*.example.org",
              ports = 8443,
              requirePath = true,
              query = Url.Query.FORBID)
          String v) {}

  @Parseable
  record Remote(@Url(loopback = false, forbiddenPorts = 80) String v) {}

  @Parseable
  record Outside(@Url(publicOnly = true) URI v) {}

  @Parseable
  record Base(@Url(query = Url.Query.TRIM, trailingSlash = Url.Slash.ALWAYS) URI v) {}

  @Parseable
  record Page(@Url(trailingSlash = Url.Slash.TRIM) String v) {}

  @Parseable
  record Peer(
      @Ip(
              version = 4,
              within = {"private", "203.0.113.0/24"})
          String v) {}

  @Parseable
  record Local(@Ip(within = "loopback") InetAddress v) {}

  @Parseable
  record Subnet(@Cidr(version = 4, minPrefix = 16, maxPrefix = 24) IpNetwork v) {}

  @Parseable
  record Block(@Cidr String v) {}

  @Parseable
  record Route(@Cidr(canonicalize = true) String v) {}

  @Parseable
  record Zone(@Cidr(canonicalize = true) IpNetwork v) {}

  @Test
  void eachPartOfAUrlPolicyHasItsOwnIssue() {
    passesText(Hook::new, "https://a.example.org/in", "https://a.example.org:8443/in");
    failsText(
        Hook::new,
        "ftp://example.org:21/?a",
        "not_allowed: must have the scheme 'https'",
        "not_allowed: must have the host '*.example.org'",
        "not_allowed: must have the port 8443",
        "not_allowed: must have a path",
        "not_allowed: must not have a query");
    failsText(Hook::new, "no url", "invalid_format: must be a valid URL");
  }

  @Test
  void urlReach() {
    passesText(Remote::new, "https://10.0.0.1");
    failsText(
        Remote::new,
        "http://127.1",
        "not_allowed: must not use the port 80",
        "not_allowed: must not point to the local machine");
    failsText(
        text -> new Outside(URI.create(text)),
        "https://10.0.0.1",
        "not_allowed: must point to a public host");
  }

  @Test
  void urlNormalisers() {
    passes("'https://example.org/a?b#c'", new Base(URI.create("https://example.org/a/#c")));
    passes("'https://example.org/a//?b'", new Page("https://example.org/a?b"));
    assertThat(validate(new Base(URI.create("https://example.org/a?b"))).issues()).isEmpty();
  }

  @Test
  void addresses() throws Exception {
    passesText(Peer::new, "172.31.0.1", "203.0.113.9");
    failsText(Peer::new, "fd00::1", "invalid_format: must be a valid IPv4 address");
    failsText(Peer::new, "192.0.2.1", "not_allowed: must be within 'private' or '203.0.113.0/24'");
    fails(
        "'192.0.2.1'",
        new Local(InetAddress.getByAddress(new byte[] {-64, 0, 2, 1})),
        "not_allowed: must be within 'loopback'");
  }

  @Test
  void blocks() {
    Function<String, Record> subnet = text -> new Subnet(IpNetwork.of(text));
    passesText(subnet, "10.0.0.0/16", "10.0.0.0/24");
    failsText(subnet, "10.0.0.0/8", "too_small: must have a prefix length of at least 16, got 8");
    failsText(subnet, "10.0.0.0/25", "too_big: must have a prefix length of at most 24, got 25");
    failsText(subnet, "2001::/16", "invalid_format: must be an IPv4 CIDR block");
  }

  @Test
  void hostBits() {
    failsText(Block::new, "10.0.0.1/8", "invalid_format: must have no bits set after its prefix");
    passes("'2001:DB8::1/32'", new Route("2001:db8::/32"));
    passes("'10.0.0.1/8'", new Zone(IpNetwork.of("10.0.0.0/8")));
  }
}
