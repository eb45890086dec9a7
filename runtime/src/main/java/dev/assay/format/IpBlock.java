package dev.assay.format;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An address and a prefix length, as CIDR notation writes them. Host bits are kept. */
public final class IpBlock implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] address;
  private final int prefix;

  private IpBlock(byte[] address, int prefix) {
    this.address = address;
    this.prefix = prefix;
  }

  /** Reads {@code address/prefix}, host bits allowed. Returns null for anything else. */
  public static @Nullable IpBlock parse(String text) {
    int slash = text.indexOf('/');
    byte[] address = slash < 0 ? null : IpAddresses.parse(text.substring(0, slash));
    if (address == null) {
      return null;
    }
    int prefix = Encodings.plainDecimal(text, slash + 1, text.length(), 8 * address.length);
    return prefix < 0 ? null : new IpBlock(address, prefix);
  }

  /**
   * Returns the blocks of a named set ({@code private}, {@code loopback} or {@code link_local}), of
   * a block without host bits, or of a single address. Returns null for anything else.
   */
  public static @Nullable List<IpBlock> resolve(String text) {
    return switch (text) {
      case "private" -> listOf("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7");
      case "loopback" -> listOf("127.0.0.0/8", "::1/128");
      case "link_local" -> listOf("169.254.0.0/16", "fe80::/10");
      default -> {
        byte[] single = IpAddresses.parse(text);
        IpBlock block = single == null ? parse(text) : new IpBlock(single, 8 * single.length);
        yield block == null || block.hasHostBits() ? null : List.of(block);
      }
    };
  }

  static List<IpBlock> listOf(String... constants) {
    List<IpBlock> blocks = new ArrayList<>();
    for (String constant : constants) {
      blocks.add(Objects.requireNonNull(parse(constant)));
    }
    return List.copyOf(blocks);
  }

  /** The number of leading bits that name the network. */
  public int prefix() {
    return prefix;
  }

  /** 4 or 6. */
  public int version() {
    return address.length == 4 ? 4 : 6;
  }

  /** Whether any bit after the prefix is set. */
  public boolean hasHostBits() {
    return !Arrays.equals(address, first());
  }

  /** This block with its host bits cleared. */
  public IpBlock canonical() {
    return new IpBlock(first(), prefix);
  }

  /** The lowest address of the block. */
  public byte[] first() {
    return withHostBits(0);
  }

  /** The highest address of the block. */
  public byte[] last() {
    return withHostBits(0xFF);
  }

  /** Whether the block holds an address. An IPv4-mapped one also counts as its IPv4 address. */
  public boolean contains(byte[] candidate) {
    int offset = candidate.length - address.length;
    if (offset != 0 && !IpAddresses.isMapped(candidate)) {
      return false;
    }
    for (int i = 0; i < address.length; i++) {
      if (((address[i] ^ candidate[offset + i]) & 0xFF & ~hostMask(i)) != 0) {
        return false;
      }
    }
    return true;
  }

  private byte[] withHostBits(int fill) {
    byte[] result = new byte[address.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (byte) ((address[i] & ~hostMask(i)) | (fill & hostMask(i)));
    }
    return result;
  }

  private int hostMask(int index) {
    return 0xFF >> Math.max(0, Math.min(8, prefix - 8 * index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IpBlock block
        && prefix == block.prefix
        && Arrays.equals(address, block.address);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(address) + prefix;
  }

  @Override
  public String toString() {
    return IpAddresses.toText(address) + "/" + prefix;
  }
}
