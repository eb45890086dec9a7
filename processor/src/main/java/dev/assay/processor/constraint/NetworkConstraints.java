package dev.assay.processor.constraint;

import dev.assay.annotations.Cidr;
import dev.assay.annotations.Ip;
import dev.assay.format.IpBlock;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Property;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Notation;
import dev.assay.schema.Patterns;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rules;
import dev.assay.spi.Scalars;
import java.math.BigDecimal;
import java.util.List;

/** IP addresses and CIDR blocks. */
final class NetworkConstraints {
  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(
              Ip.class, NetworkConstraints::ip, ValueKind.TEXT, ValueKind.INET_ADDRESS),
          ConstraintDefinition.of(
              Cidr.class, NetworkConstraints::cidr, ValueKind.TEXT, ValueKind.IP_NETWORK));

  private NetworkConstraints() {}

  private static void ip(ConstraintUse use) {
    int version = use.number("version");
    List<String> within = use.annotation().list("within", String.class);
    boolean valid = hasVersion(use);
    for (String network : within) {
      valid &= isNetwork(use, network, version);
    }
    if (!valid) {
      return;
    }
    use.rule(Call.of(Rules::ip, version, within.toArray(String[]::new)), "format", "version");
    use.impliesSize(version == 4 ? 7 : 2, version == 4 ? 15 : 45);
    use.impliesPattern(Patterns.ip(version));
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
      use.notation(Notation.reading(Call.of(Scalars::networkText)));
    }
    if (canonical && use.target().isText()) {
      use.normaliser(Normaliser.CLEAR_HOST_BITS);
    } else if (canonical) {
      use.notation(Notation.reading(Call.of(Scalars::canonicalNetwork)));
    }
    use.rule(
        Call.of(Rules::cidr, version, min, Math.min(max, bits), canonical),
        "format",
        "version",
        "min",
        "max");
    use.impliesBound(false, BigDecimal.valueOf(min), false);
    use.impliesBound(true, BigDecimal.valueOf(max), false);
    use.impliesSize(version == 4 ? 9 : 4, version == 4 ? 18 : 49);
    use.impliesPattern(Patterns.cidr(version));
  }

  private static boolean hasVersion(ConstraintUse use) {
    int version = use.number("version");
    if (version == 4 || version == 6) {
      use.demands(Property.IP_VERSION, version);
      return true;
    }
    return use.require(version == 0, "version", version, "4, 6, or 0 for either");
  }
}
