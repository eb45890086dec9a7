package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.format.IpAddresses;
import dev.assay.format.IpBlock;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Demands an IP address, perhaps of one version and within some networks. */
public final class IpRule implements Rule {
  private final int version;
  private final List<String> within;
  private final List<IpBlock> blocks = new ArrayList<>();

  private IpRule(int version, String[] within) {
    this.version = version;
    this.within = List.of(within);
    for (String network : within) {
      blocks.addAll(Objects.requireNonNull(IpBlock.resolve(network), network));
    }
  }

  public static Rule of(int version, String[] within) {
    return new IpRule(version, within);
  }

  @Override
  public void check(Object value, Collector issues) {
    byte[] address =
        value instanceof InetAddress given
            ? given.getAddress()
            : IpAddresses.parse(value.toString());
    if (address == null || version == (address.length == 4 ? 6 : 4)) {
      String key = version == 0 ? "format.ip" : "format.ip.version";
      issues.report(Issue.INVALID_FORMAT, key, value, "format", "ip", "version", version);
      return;
    }
    for (IpBlock block : blocks) {
      if (block.contains(address)) {
        return;
      }
    }
    if (!blocks.isEmpty()) {
      issues.report(
          Issue.NOT_ALLOWED,
          "ip.within",
          value,
          "format",
          "ip",
          "version",
          version,
          "allowed",
          within);
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.ip(version, within);
  }
}
