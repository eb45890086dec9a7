package dev.assay.csv;

import static dev.assay.csv.Samples.SALES;
import static dev.assay.csv.Samples.outline;
import static dev.assay.csv.Samples.read;
import static dev.assay.csv.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HeaderTest {
  @Parseable
  record Place(String city, int zip) {}

  @Parseable(unknown = Unknown.REJECT)
  record Parcel(
      @Name("No.") @Alias("id") int number,
      Place to,
      @Flatten(prefix = "from_") Place from,
      Optional<Place> via,
      @Default("[]") List<Integer> weights) {
    @Check
    static boolean travels(Place to, Place from) {
      return !to.equals(from);
    }
  }

  @Parseable
  record Open(int id, @Rest Map<String, String> others) {}

  @Parseable
  record Loose(Optional<String> name, Optional<Loose> parent) {}

  @Parseable(discriminator = "type")
  sealed interface Payment {
    record Card(int amount, String pan) implements Payment {}

    record Cash(int amount) implements Payment {}
  }

  private static final Csv<Parcel> PARCELS = Csv.of(Parser.forType(Parcel.class));
  private static final Csv<Open> OPEN = Csv.of(Parser.forType(Open.class));
  private static final String PLACES = ",To.City,to[zip],From City,from_zip";

  @Test
  void missingColumnsAreReportedOnce() {
    assertThat(outline(SALES, "customer name,day\nAl,\nBo,\n"))
        .containsExactly("quantity required (row 1); price required (row 1)");
    assertThat(outline(PARCELS, "from_city\nOslo\nRome\n"))
        .containsExactly(
            "[\"No.\"] required (row 1); to.city required (row 1); to.zip required (row 1);"
                + " from_zip required (row 1)");
  }

  @Test
  void aRepeatedColumnIsReportedOnce() {
    assertThat(outline(SALES, "customerName,quantity,price,Price\nAl,1,2,3\nBo,1,2,3"))
        .containsExactly("price duplicate (row 1, column 4)");
    assertThat(outline(OPEN, "id,x,x\n1,2,3")).containsExactly("x duplicate (row 1, column 3)");
  }

  @Test
  void aRejectedColumnIsReportedOnce() {
    assertThat(outline(PARCELS, "id" + PLACES + ",colour\n1,a,1,b,2,red\n2,a,1,b,2,red"))
        .containsExactly("colour unknown_field (row 1, column 6)");
  }

  @Test
  void readsNestedFlattenedAndListColumns() {
    Parcel parcel =
        new Parcel(7, new Place("a", 1), new Place("b", 2), Optional.empty(), List.of(3, 4));
    assertThat(values(PARCELS, "no." + PLACES + ",weights\n7,a,1,b,2,\"3,4\""))
        .containsExactly(parcel);
    assertThat(values(PARCELS, "ID" + PLACES + ",weights[0],weights.1,via.city\n7,a,1,b,2,3,4,"))
        .containsExactly(parcel);
  }

  @Test
  void issuesFindTheirColumns() {
    assertThat(outline(PARCELS, "ID" + PLACES + ",weights\nx,a,x,b,x,\"3,x\"\n1,a,1,a,1,"))
        .containsExactly(
            "id invalid_format (row 2, column 1); to.zip invalid_format (row 2, column 3);"
                + " from_zip invalid_format (row 2, column 5);"
                + " weights[1] invalid_format (row 2, column 6)",
            "custom (row 3)");
  }

  @Test
  void aMapKeepsOtherColumnsAsSpelt() {
    assertThat(values(OPEN, "id;Price [EUR];a.b;Note, long\n1;2;3;4"))
        .containsExactly(new Open(1, Map.of("Price [EUR]", "2", "a.b", "3", "Note, long", "4")));
    assertThat(outline(OPEN, "id,id.old\n1,2"))
        .containsExactly("[\"id.old\"] unknown_field (row 1, column 2)");
    assertThat(outline(OPEN, "id,,x\n1,,3\n1,2,3"))
        .containsExactly("ok", "unknown_field (row 3, column 2)");
  }

  @Test
  void twoSeparatorsThatFitAlikeNeedTheOption() {
    assertThat(outline(OPEN, "a;b,c\n1;2,3")).containsExactly("syntax (row 1) Csv.withSeparator");
  }

  @Test
  void aUnionNeedsTheColumnsThatAllItsMembersNeed() {
    Csv<Payment> payments = Csv.of(Parser.forType(Payment.class));
    assertThat(outline(payments, "type,pan\nCash,\nCard,1"))
        .containsExactly("amount required (row 1)");
    assertThat(outline(payments, "Type,Amount\nCash,1\nCard,1"))
        .containsExactly("ok", "pan required (row 3)");
  }

  @Test
  void aFileWithoutAHeaderIsNotReadAsEmptyRecords() {
    Csv<Loose> loose = Csv.of(Parser.forType(Loose.class));
    assertThat(outline(loose, "Al\nBo\n")).containsExactly("syntax (row 1) Csv.withSeparator");
    assertThat(read(PARCELS, "secret,1\n").get(0).issues().pretty()).doesNotContain("secret");
    assertThat(
            values(loose, "parent.parent.name\nAl")
                .get(0)
                .parent()
                .flatMap(Loose::parent)
                .flatMap(Loose::name))
        .contains("Al");
  }

  @Test
  void aRowMustHaveKeys() {
    assertThatIllegalArgumentException().isThrownBy(() -> Csv.of(Primitives.int32().list()));
  }
}
