package dev.assay.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IpBlockTest {
  @ParameterizedTest
  @CsvSource({
    "10.1.2.3/9, 4, true, 10.0.0.0/9, 10.127.255.255",
    "0.0.0.0/0, 4, false, 0.0.0.0/0, 255.255.255.255",
    "192.0.2.1/32, 4, false, 192.0.2.1/32, 192.0.2.1",
    "2001:DB8::7/126, 6, true, 2001:db8::4/126, 2001:db8::7"
  })
  void findsItsBounds(String text, int version, boolean hostBits, String canonical, String last) {
    IpBlock block = IpBlock.parse(text);
    assertThat(block.version()).isEqualTo(version);
    assertThat(block.hasHostBits()).isEqualTo(hostBits);
    assertThat(block.canonical()).hasToString(canonical);
    assertThat(IpAddresses.toText(block.last())).isEqualTo(last);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/",
        "/8",
        "10.0.0.0",
        "10.0.0.0/",
        "10.0.0.0/33",
        "10.0.0.0/08",
        "10.0.0.0/+8",
        "10.0.0.0/-0",
        "10.0.0.0/8/8",
        "10/8",
        "10.0.0.0/4294967304",
        "::/129"
      })
  void refuses(String text) {
    assertThat(IpBlock.parse(text)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "private, 172.31.255.255, true",
    "private, 172.32.0.0, false",
    "private, 192.168.0.1, true",
    "private, ::ffff:10.0.0.1, true",
    "private, ::10.0.0.1, false",
    "private, fdff::1, true",
    "loopback, 127.9.9.9, true",
    "loopback, ::1, true",
    "loopback, ::, false",
    "link_local, 169.254.0.9, true",
    "link_local, febf::1, true",
    "link_local, fec0::1, false",
    "192.0.2.1, 192.0.2.1, true",
    "192.0.2.1, 192.0.2.0, false",
    "::/0, 192.0.2.1, false",
    "::/0, ::ffff:192.0.2.1, true",
    "0.0.0.0/0, ::1, false"
  })
  void resolvesSetsBlocksAndAddresses(String set, String address, boolean inside) {
    byte[] bytes = IpAddresses.parse(address);
    assertThat(IpBlock.resolve(set).stream().anyMatch(block -> block.contains(bytes)))
        .isEqualTo(inside);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "PRIVATE", "public", "10.0.0.1/8", "10.0.0.0/99"})
  void resolvesNothingElse(String text) {
    assertThat(IpBlock.resolve(text)).isNull();
  }

  @Test
  void agreesWithArithmetic() {
    Random random = new Random(1);
    for (int length : new int[] {4, 16}) {
      for (byte[] address : Samples.addresses(length)) {
        int prefix = random.nextInt(8 * length + 1);
        int hostBits = 8 * length - prefix;
        IpBlock block = IpBlock.parse(IpAddresses.toText(address) + "/" + prefix);
        BigInteger first = new BigInteger(1, address).shiftRight(hostBits).shiftLeft(hostBits);
        assertThat(block.prefix()).isEqualTo(prefix);
        assertThat(new BigInteger(1, block.first())).isEqualTo(first);
        assertThat(new BigInteger(1, block.last()).subtract(first).add(BigInteger.ONE))
            .isEqualTo(BigInteger.TWO.pow(hostBits));
        int flipped = random.nextInt(8 * length);
        address[flipped / 8] ^= (byte) (0x80 >> (flipped % 8));
        assertThat(block.contains(address)).isEqualTo(flipped >= prefix);
      }
    }
  }

  @Test
  void isASerializableValue() throws Exception {
    IpBlock block = IpBlock.parse("2001:db8::/32");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(block);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(in.readObject()).isEqualTo(block).hasSameHashCodeAs(block);
    }
    assertThat(block)
        .isNotEqualTo(IpBlock.parse("2001:db8::/33"))
        .isNotEqualTo(IpBlock.parse("2001:db9::/32"));
  }
}
