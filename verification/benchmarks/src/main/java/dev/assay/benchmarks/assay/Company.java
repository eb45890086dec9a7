package dev.assay.benchmarks.assay;

import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.EndsWith;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Size;
import dev.assay.annotations.StartsWith;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Url;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Twenty record types with many kinds of value and rule, as a service of some size has. */
@Parseable(encodable = true)
public record Company(
    Account account,
    Site site,
    Contact contact,
    Place place,
    Hours hours,
    Holiday holiday,
    Price price,
    Discount discount,
    Stock stock,
    Parcel parcel,
    Review review,
    Labels labels,
    Team team,
    Session session,
    Server server,
    Paging paging,
    Document document,
    Meeting meeting,
    Preferences preferences) {
  public enum Role {
    ADMIN,
    GUEST
  }

  public record Account(@Matches("[a-z_]{3,20}") String login, Role role, boolean active) {}

  public record Site(@Url URI url, @Hostname String host) {}

  public record Contact(@Email String email, @Phone String phone) {}

  public record Place(@Min(-90) @Max(90) double latitude, @Min(-180) @Max(180) double longitude) {}

  public record Hours(LocalTime opens, LocalTime closes) {}

  public record Holiday(LocalDate day, @Trim @NotBlank String label) {}

  public record Price(@Positive BigDecimal amount, Currency currency) {}

  public record Discount(@MultipleOf(5) int percent, @StartsWith("WINTER") String code) {}

  public record Stock(@Min(0) long units, Optional<@Min(0) Integer> reserved) {}

  public record Parcel(
      @Positive int grams, @Size(min = 3, max = 3) List<@Positive Integer> sides) {}

  public record Review(@Min(1) @Max(5) int stars, @Size(max = 2000) @Nullable String text) {}

  public record Labels(@Size(max = 20) Map<String, @NotBlank String> values) {}

  public record Team(@NotEmpty Set<String> members) {}

  public record Session(UUID id, Duration timeout) {}

  public record Server(InetAddress address, @Min(1) @Max(65535) int port) {}

  public record Paging(@Default("0") int page, @Max(100) int size) {}

  public record Document(@EndsWith(".pdf") String name, @Size(max = 64) String checksum) {}

  public record Meeting(OffsetDateTime starts, ZoneId zone) {}

  public record Preferences(Locale locale, boolean newsletter) {}
}
