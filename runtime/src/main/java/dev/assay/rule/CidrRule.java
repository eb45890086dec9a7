package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.format.IpBlock;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;

/** Demands a CIDR block, perhaps of one version and with bounds on its prefix. */
public final class CidrRule implements Rule {
  private final int version;
  private final int min;
  private final int max;
  private final boolean allowHostBits;

  private CidrRule(int version, int min, int max, boolean allowHostBits) {
    this.version = version;
    this.min = min;
    this.max = max;
    this.allowHostBits = allowHostBits;
  }

  public static Rule of(int version, int minPrefix, int maxPrefix, boolean allowHostBits) {
    return new CidrRule(version, minPrefix, maxPrefix, allowHostBits);
  }

  @Override
  public void check(Object value, Collector issues) {
    IpBlock block = IpBlock.parse(value.toString());
    if (block == null || (version != 0 && version != block.version())) {
      report(
          Issue.INVALID_FORMAT,
          version == 0 ? "format.cidr" : "format.cidr.version",
          value,
          issues);
    } else if (!allowHostBits && block.hasHostBits()) {
      report(Issue.INVALID_FORMAT, "format.host-bits", value, issues);
    } else if (block.prefix() < min) {
      report(Issue.TOO_SMALL, "prefix.min", block.prefix(), issues);
    } else if (block.prefix() > max) {
      report(Issue.TOO_BIG, "prefix.max", block.prefix(), issues);
    }
  }

  private void report(String code, String key, Object actual, Collector issues) {
    issues.report(code, key, actual, "format", "cidr", "version", version, "min", min, "max", max);
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.cidr(version, min, max, allowHostBits);
  }
}
