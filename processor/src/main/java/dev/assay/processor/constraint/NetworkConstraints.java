package dev.assay.processor.constraint;

import dev.assay.annotations.Cidr;
import dev.assay.annotations.Ip;
import dev.assay.format.IpBlock;
import dev.assay.processor.catalogue.Problem;
import java.math.BigDecimal;
import java.util.List;

/** IP addresses and CIDR blocks. */
final class NetworkConstraints {
  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(
              Ip.class, NetworkConstraints::ip, ValueKind.TEXT, ValueKind.ADDRESS),
          ConstraintDefinition.of(
              Cidr.class, NetworkConstraints::cidr, ValueKind.TEXT, ValueKind.NETWORK));

  private NetworkConstraints() {}

  private static void ip(ConstraintUse use) {
    int version = use.number("version");
    List<String> within = use.annotation().list("within", String.class);
    boolean sound = hasVersion(use);
    for (String network : within) {
      sound &= isNetwork(use, network, version);
    }
    if (!sound) {
      return;
    }
    use.rule(ConstraintUse.call("ip", version, within.toArray(String[]::new)), "format", "version");
    use.sizes(version == 4 ? 7 : 2, version == 4 ? 15 : 45);
    use.shape(address(version));
    if (version != 0) {
      use.keyword("format", "ipv" + version);
    } else if (use.target().isText()) {
      use.keyword("pattern", "^" + address(version) + "$");
    }
  }

  private static boolean isNetwork(ConstraintUse use, String network, int version) {
    List<IpBlock> blocks = IpBlock.resolve(network);
    if (blocks == null) {
      IpBlock loose = IpBlock.parse(network);
      String expected =
          loose == null
              ? "a CIDR block, an address, \"private\", \"loopback\" or \"link_local\""
              : "a block without host bits, such as \"" + loose.canonical() + "\"";
      return use.require(false, "within", network, expected);
    }
    // An IPv6 address may be within an IPv4 block, by being mapped, but never the other way round.
    if (version == 4 && blocks.stream().noneMatch(block -> block.version() == 4)) {
      use.error(Problem.SELF_CONFLICT, "the network " + network);
      return false;
    }
    return true;
  }

  private static void cidr(ConstraintUse use) {
    int version = use.number("version");
    int min = use.number("minPrefix");
    int max = use.number("maxPrefix");
    int bits = version == 4 ? 32 : 128;
    if (!hasVersion(use)
        || !use.requireBetween("minPrefix", 0, bits)
        || (max != 128 && !use.requireBetween("maxPrefix", min, bits))) {
      return;
    }
    boolean canonical = use.annotation().flag("canonicalize");
    if (use.target().isText()) {
      use.reader("networkText");
    }
    if (canonical && use.target().isText()) {
      use.normaliser("canonicalCidr");
    } else if (canonical) {
      use.reader("canonicalNetwork");
    }
    use.rule(
        ConstraintUse.call("cidr", version, min, Math.min(max, bits), canonical),
        "format",
        "version",
        "min",
        "max");
    use.bound(false, BigDecimal.valueOf(min), false);
    use.bound(true, BigDecimal.valueOf(max), false);
    use.sizes(version == 4 ? 9 : 4, version == 4 ? 18 : 49);
    String regex = address(version) + "/[0-9]{1,3}";
    use.shape(regex);
    use.keyword("pattern", "^" + regex + "$");
  }

  private static boolean hasVersion(ConstraintUse use) {
    int version = use.number("version");
    if (version == 4 || version == 6) {
      use.answer("IP version", version);
      return true;
    }
    return use.require(version == 0, "version", version, "4, 6, or 0 for either");
  }

  private static String address(int version) {
    String four = "[0-9]{1,3}(?:\\.[0-9]{1,3}){3}";
    String six = "[0-9A-Fa-f]*:[0-9A-Fa-f:.]+";
    return version == 4 ? four : version == 6 ? six : "(?:" + four + "|" + six + ")";
  }
}
