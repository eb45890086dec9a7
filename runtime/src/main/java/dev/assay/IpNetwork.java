package dev.assay;

import dev.assay.format.IpAddresses;
import dev.assay.format.IpBlock;
import dev.assay.report.Message;
import java.io.Serializable;
import java.net.InetAddress;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A CIDR block, such as {@code 10.0.0.0/8}. */
public final class IpNetwork implements Serializable {
  private static final long serialVersionUID = 1;

  /** The block, without host bits. */
  private final IpBlock block;

  private IpNetwork(IpBlock block) {
    this.block = block;
  }

  /**
   * Returns the block for a constant in a program.
   *
   * @throws InvalidInputException if the text is no CIDR block, or has host bits set
   */
  public static IpNetwork of(String cidr) {
    IpBlock block = cidr == null ? null : IpBlock.parse(cidr);
    if (block != null && !block.hasHostBits()) {
      return new IpNetwork(block);
    }
    String key = block == null ? "format.cidr" : "format.host-bits";
    Message message =
        cidr == null
            ? Message.builtIn(Issue.REQUIRED, "required")
            : Message.builtIn(Issue.INVALID_FORMAT, key, "format", "cidr");
    throw new InvalidInputException(
        new Issue(message, IssuePath.ROOT, Issues.NONE, null, Locale.ENGLISH));
  }

  /** Returns the lowest address. */
  public InetAddress first() {
    return IpAddresses.toInetAddress(block.first());
  }

  /** Returns the highest address. */
  public InetAddress last() {
    return IpAddresses.toInetAddress(block.last());
  }

  /** Returns how many leading bits the block's addresses share. */
  public int prefix() {
    return block.prefix();
  }

  /** Returns whether the address is in the block. An IPv4-mapped address counts as IPv4 too. */
  public boolean contains(InetAddress address) {
    return block.contains(address.getAddress());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IpNetwork that && block.equals(that.block);
  }

  @Override
  public int hashCode() {
    return block.hashCode();
  }

  /** Returns the block in its canonical form, which {@link #of} reads. */
  @Override
  public String toString() {
    return block.toString();
  }
}
