package dev.assay.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Input;
import dev.assay.IpNetwork;
import dev.assay.annotations.Base64Text;
import dev.assay.annotations.Cidr;
import dev.assay.annotations.Email;
import dev.assay.annotations.Hex;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Ip;
import dev.assay.annotations.JwtText;
import dev.assay.annotations.Numeric;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Url;
import dev.assay.annotations.Uuid;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Any text in each format. The first byte chooses the component. */
public final class FormatTarget {
  @Parseable
  record Formats(
      Optional<@Email String> a,
      Optional<@Email(Email.Rules.HTML5) String> b,
      Optional<@Email(Email.Rules.RFC5322) String> c,
      Optional<@Email(Email.Rules.UNICODE) String> d,
      Optional<@Url(publicOnly = true, forbiddenPorts = 22) String> e,
      Optional<
              @Url(
                  schemes = {},
                  query = Url.Query.TRIM,
                  trailingSlash = Url.Slash.ALWAYS)
              URI>
          f,
      Optional<@Url(loopback = false, trailingSlash = Url.Slash.TRIM) String> g,
      Optional<@Ip(within = "private") String> h,
      Optional<InetAddress> i,
      Optional<@Cidr(canonicalize = true) String> j,
      Optional<IpNetwork> k,
      Optional<@Phone(plus = Phone.Plus.ALWAYS, countries = 55) String> l,
      Optional<@Hostname String> m,
      Optional<@Numeric String> n,
      Optional<@Hex String> o,
      Optional<@Base64Text(url = true) String> p,
      Optional<@JwtText String> q,
      Optional<@Uuid(version = 4) UUID> r,
      Optional<ZoneId> s,
      Optional<Locale> t,
      Optional<Currency> u,
      Optional<Path> v,
      Optional<byte[]> w) {}

  private FormatTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    if (bytes.length > 0) {
      String key = Character.toString(bytes[0] & 0x7F);
      Input input = Input.of(Map.of(key, new String(bytes, 1, bytes.length - 1, UTF_8)));
      Laws.parse(Formats.class, input, Laws.ECHOING);
      Laws.parse(Formats.class, input, Laws.ECHOING.withCoercion(true));
    }
  }
}
