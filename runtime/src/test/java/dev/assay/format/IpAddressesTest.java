package dev.assay.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IpAddressesTest {
  @ParameterizedTest
  @CsvSource({
    "0.0.0.0, 0.0.0.0",
    "255.10.0.1, 255.10.0.1",
    "::, ::",
    "0:0:0:0:0:0:0:1, ::1",
    "2001:0DB8::00A, 2001:db8::a",
    "1:0:0:0:0:0:0:0, 1::",
    "1:2:3:4:5:6:7::, 1:2:3:4:5:6:7:0",
    "::2:3:4:5:6:7:8, 0:2:3:4:5:6:7:8",
    "1:0:0:2:0:0:0:3, 1:0:0:2::3",
    "1:0:0:2:3:0:0:4, 1::2:3:0:0:4",
    "::FFFF:c000:201, ::ffff:192.0.2.1",
    "1:2:3:4:5:6:192.0.2.1, 1:2:3:4:5:6:c000:201"
  })
  void writesTheCanonicalForm(String text, String canonical) {
    assertThat(IpAddresses.toText(IpAddresses.parse(text))).isEqualTo(canonical);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1",
        "1.2.3",
        "1.2.3.",
        "1.2.3.4.5",
        "1.2.3.256",
        "01.2.3.4",
        "1.2.3.00",
        "1.2.3.a",
        "1.2.3.\u0664",
        "4294967297.0.0.1",
        "localhost",
        ":",
        ":::",
        ":1",
        "1:",
        "1:::",
        "1::2:",
        "1::2::3",
        "00001::",
        "1:2:3:4:5:6:7",
        "1:2:3:4:5:6:7:8:9",
        "1:2:3:4::5:6:7:8",
        "1:2:3:4:5:6:7:8::",
        "1:2:3:4:5:6::1.2.3.4",
        "1.2.3.4::",
        "::1.2.3.4:5",
        "::1.2.3.04",
        "[::1]",
        "fe80::1%1"
      })
  void refuses(String text) {
    assertThat(IpAddresses.parse(text)).isNull();
  }

  @Test
  void keepsAMappedAddressInVersionSix() {
    InetAddress address = IpAddresses.toInetAddress(IpAddresses.parse("::ffff:192.0.2.1"));
    assertThat(address).isInstanceOf(Inet6Address.class);
    assertThat(address.getHostAddress()).isEqualTo("0:0:0:0:0:ffff:c000:201");
  }

  @Test
  void readsWhatItAndTheJdkWrite() {
    for (int length : new int[] {4, 16}) {
      for (byte[] address : Samples.addresses(length)) {
        assertThat(IpAddresses.parse(IpAddresses.toText(address))).isEqualTo(address);
        assertThat(IpAddresses.parse(IpAddresses.toInetAddress(address).getHostAddress()))
            .isEqualTo(address);
      }
    }
  }

  @Test
  void ipv6AgreesWithTheJdk() throws Exception {
    for (String text :
        Samples.near(
            List.of("1:2:3:4:5:6:7:8", "a::b", "::", "1::2:1.2.3.4", "1:2:3:4:5:6:1.2.3.4"),
            ":",
            "::",
            "1:",
            "f",
            "25",
            ".",
            "g")) {
      byte[] address = IpAddresses.parse(text);
      assertThat(address != null && address.length == 16).as(text).isEqualTo(isUriLiteral(text));
      if (address != null && address.length == 16) {
        // In brackets it can only be a literal, so nothing is looked up.
        assertThat(InetAddress.getAllByName("[" + text + "]"))
            .as(text)
            .containsExactly(InetAddress.getByAddress(address));
      }
    }
  }

  private static boolean isUriLiteral(String text) {
    try {
      return new URI("//[" + text + "]").getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
