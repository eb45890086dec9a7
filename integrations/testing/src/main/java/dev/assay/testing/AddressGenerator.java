package dev.assay.testing;

import dev.assay.Input;
import dev.assay.IpNetwork;
import dev.assay.Issue;
import dev.assay.Parser;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes IP addresses and CIDR blocks, from the ranges reserved for examples where it may. */
final class AddressGenerator implements Generator {
  /** The ranges of RFC 5737 and RFC 3849. */
  private static final List<Block> EXAMPLES =
      blocks("192.0.2.0/24", "198.51.100.0/24", "203.0.113.0/24", "2001:db8::/32");

  private static final Map<String, List<Block>> NAMED =
      Map.of(
          "private", blocks("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"),
          "loopback", blocks("127.0.0.0/8", "::1/128"),
          "link_local", blocks("169.254.0.0/16", "fe80::/10"));

  private record Block(BigInteger first, BigInteger last, int bits) {
    boolean contains(Block other) {
      return bits == other.bits
          && first.compareTo(other.first) <= 0
          && last.compareTo(other.last) >= 0;
    }
  }

  private final int version;
  private final List<Block> within;
  private final List<Block> sources;
  private final Constraints.@Nullable Cidr cidr;

  AddressGenerator(Constraints.Ip ip) {
    version = ip.version();
    cidr = null;
    within =
        ip.within().stream()
            .flatMap(
                name -> NAMED.containsKey(name) ? NAMED.get(name).stream() : blocks(name).stream())
            .toList();
    List<Block> examples =
        ofVersion(EXAMPLES).stream()
            .filter(
                block ->
                    within.isEmpty() || within.stream().anyMatch(outer -> outer.contains(block)))
            .toList();
    sources =
        !examples.isEmpty() ? examples : ofVersion(within).isEmpty() ? within : ofVersion(within);
  }

  AddressGenerator(Constraints.Cidr cidr) {
    version = cidr.version();
    this.cidr = cidr;
    within = List.of();
    sources = ofVersion(EXAMPLES).stream().filter(block -> cidr.minPrefix() <= block.bits).toList();
  }

  private List<Block> ofVersion(List<Block> blocks) {
    return blocks.stream()
        .filter(block -> version == 0 || (version == 4) == (block.bits == 32))
        .toList();
  }

  private static List<Block> blocks(String... texts) {
    List<Block> blocks = new ArrayList<>();
    for (String text : texts) {
      String block = text.contains("/") ? text : text + (text.contains(":") ? "/128" : "/32");
      IpNetwork network = Parser.forType(IpNetwork.class).parse(Input.text(block)).orElseThrow();
      byte[] first = network.first().getAddress();
      blocks.add(
          new Block(
              new BigInteger(1, first),
              new BigInteger(1, network.last().getAddress()),
              first.length * 8));
    }
    return blocks;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    Block block =
        sources.get(draw.mode == Draw.Mode.PLAIN ? 0 : draw.choose(sources, sources.size()));
    int edge = draw.edge(this, 2);
    if (cidr == null) {
      return text(
          edge == 0 ? block.first : edge == 1 ? block.last : draw.between(block.first, block.last),
          block.bits);
    }
    int longest = Math.min(cidr.maxPrefix(), block.bits);
    // A shorter prefix reaches beyond the range for examples, so it comes only as a rule's bound.
    int inside = Math.min(longest, Math.max(cidr.minPrefix(), block.bits == 32 ? 24 : 32));
    int shortest = cidr.minPrefix() > 0 ? cidr.minPrefix() : inside;
    return network(
        block,
        edge == 0
            ? shortest
            : edge == 1 ? longest : inside + draw.random.nextInt(longest - inside + 1),
        draw);
  }

  private static String network(Block block, int prefix, Draw draw) {
    int host = Math.max(0, block.bits - prefix);
    return text(draw.between(block.first, block.last).shiftRight(host).shiftLeft(host), block.bits)
        + "/"
        + prefix;
  }

  private static String text(BigInteger address, int bits) {
    int width = bits == 32 ? 8 : 16;
    StringJoiner groups = new StringJoiner(bits == 32 ? "." : ":");
    for (int shift = bits - width; shift >= 0; shift -= width) {
      groups.add(
          Integer.toString(
              address.shiftRight(shift).intValue() & ((1 << width) - 1), bits == 32 ? 10 : 16));
    }
    return groups.toString().replaceFirst("(^|:)0(:0)+(:|$)", "::");
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults =
        new ArrayList<>(
            List.of(
                Fault.wrongType(1),
                Fault.of(Issue.INVALID_FORMAT, (valid, draw, attempt) -> valid + "x")));
    Block other = EXAMPLES.get(version == 4 ? 3 : 0);
    if (version != 0) {
      faults.add(
          Fault.replacing(
              Issue.INVALID_FORMAT, text(other.first, other.bits) + (cidr == null ? "" : "/32")));
    }
    if (!within.isEmpty()) {
      Stream<String> neighbours =
          ofVersion(within).stream()
              .flatMap(
                  block ->
                      Stream.of(
                          text(block.last.add(BigInteger.ONE), block.bits),
                          text(block.first.subtract(BigInteger.ONE), block.bits)));
      faults.add(
          Fault.replacing(
              Issue.NOT_ALLOWED, Stream.concat(neighbours, Stream.of("2001:db8::1")).toArray()));
    }
    Constraints.Cidr limits = cidr;
    if (limits != null) {
      faults.add(
          Fault.of(
              Issue.TOO_SMALL,
              (valid, draw, attempt) ->
                  network(draw.any(sources), Math.max(0, limits.minPrefix() - 1), draw)));
      faults.add(
          Fault.of(
              Issue.TOO_BIG,
              (valid, draw, attempt) -> network(draw.any(sources), limits.maxPrefix() + 1, draw)));
      Block block = sources.get(0);
      faults.add(
          Fault.replacing(
              Issue.INVALID_FORMAT,
              text(block.first.add(BigInteger.ONE), block.bits)
                  + "/"
                  + Math.min(limits.maxPrefix(), block.bits - 1)));
    }
    return faults;
  }

  @Override
  public Object toInput(Object given) {
    return given instanceof InetAddress address ? address.getHostAddress() : given;
  }
}
