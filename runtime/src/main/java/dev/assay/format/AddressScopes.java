package dev.assay.format;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far an IP address reaches, after IANA's special-purpose address registries. */
final class AddressScopes {
  // Connecting to the unspecified address, all zeros, reaches the local machine too.
  private static final List<IpBlock> LOOPBACK =
      IpBlock.listOf("127.0.0.0/8", "0.0.0.0/32", "::/127", "::127.0.0.0/104");

  // The few anycast services inside the protocol assignments are refused with them.
  private static final List<IpBlock> NOT_GLOBAL =
      IpBlock.listOf(
          "0.0.0.0/8", // this network
          "10.0.0.0/8", // private
          "100.64.0.0/10", // shared
          "127.0.0.0/8", // loopback
          "169.254.0.0/16", // link-local
          "172.16.0.0/12", // private
          "192.0.0.0/24", // protocol assignments
          "192.0.2.0/24", // documentation
          "192.88.99.0/24", // 6to4 relays
          "192.168.0.0/16", // private
          "198.18.0.0/15", // benchmarking
          "198.51.100.0/24", // documentation
          "203.0.113.0/24", // documentation
          "224.0.0.0/3", // multicast, reserved and broadcast
          "::/3", // this and the next two are all but global unicast, 2000::/3
          "4000::/2",
          "8000::/1",
          "2001::/23", // protocol assignments, Teredo among them
          "2001:db8::/32", // documentation
          "3fff::/20"); // documentation

  // IPv4-mapped and NAT64 addresses, which stand for their last four bytes.
  private static final List<IpBlock> TRANSLATED = IpBlock.listOf("::ffff:0:0/96", "64:ff9b::/96");

  private AddressScopes() {}

  static boolean isLoopback(byte @Nullable [] address) {
    return address != null && isIn(LOOPBACK, address);
  }

  static boolean isGlobal(byte[] address) {
    if (isIn(TRANSLATED, address)) {
      return embedsGlobal(address, 12);
    }
    if (address.length == 16) {
      boolean sixToFour = IpAddresses.group(address, 0) == 0x2002;
      boolean isatap =
          (IpAddresses.group(address, 4) & ~0x0300) == 0 && IpAddresses.group(address, 5) == 0x5EFE;
      if ((sixToFour && !embedsGlobal(address, 2)) || (isatap && !embedsGlobal(address, 12))) {
        return false;
      }
    }
    return !isIn(NOT_GLOBAL, address);
  }

  private static boolean embedsGlobal(byte[] address, int offset) {
    return isGlobal(Arrays.copyOfRange(address, offset, offset + 4));
  }

  private static boolean isIn(List<IpBlock> blocks, byte[] address) {
    for (IpBlock block : blocks) {
      if (block.contains(address)) {
        return true;
      }
    }
    return false;
  }
}
