package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.env;
import static dev.assay.tests.sources.Outcome.form;
import static dev.assay.tests.sources.Outcome.parsing;
import static dev.assay.tests.sources.Outcome.strings;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Patch;
import dev.assay.annotations.Default;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NestedFormTest {
  @Parseable
  record Place(String city, String zip, boolean home) {}

  @Parseable
  record Trip(Place from, Optional<Place> to) {}

  @Parseable
  record Stop(Optional<Place> at) {}

  @Parseable(unknown = Unknown.REJECT)
  record View(Optional<Paging> paging) {
    record Paging(@Default("20") int size) {}
  }

  @Parseable
  record Sheet(List<Row> rows) {
    record Row(@Min(1) int n, boolean done) {}
  }

  @Parseable
  record Edit(Patch<Optional<String>> bio, Patch<Inner> inner) {
    record Inner(Patch<Optional<Integer>> age) {}
  }

  @Parseable
  record Maps(Map<String, Integer> levels, @Default("{}") Map<Integer, Sheet.Row> rows) {}

  @Parseable
  record Open(int id, @Rest Map<String, String> others) {}

  @Parseable
  record Free(Object data) {}

  @Parseable
  record Pin(Point at) {
    @Parseable(shape = Shape.TUPLE)
    record Point(int x, Optional<Integer> y, int z) {}
  }

  @Parseable
  record Parcel(int id, @Flatten(prefix = "to_") Place to) {}

  @Parseable
  record Payment(Method by) {
    @Parseable(discriminator = "kind")
    sealed interface Method {
      @Name("card")
      record Card(String number, boolean save) implements Method {}

      @Name("cash")
      record Cash() implements Method {}
    }
  }

  @Parseable
  record Sum(Term term) {
    @Parseable(untagged = true)
    sealed interface Term {
      record Minus(Term of) implements Term {}

      @Parseable(shape = Shape.VALUE)
      record Flag(boolean on) implements Term {}

      @Parseable(shape = Shape.VALUE)
      record Count(int n) implements Term {}
    }
  }

  @Test
  void aRequiredRecordReportsItsOwnComponents() {
    form(Trip.class, "").isEqualTo("from.city:required from.zip:required");
    form(Trip.class, "from[city]=A&to.zip=1&from.zip=2").isEqualTo("to.city:required");
  }

  @Test
  void anOptionalRecordIsAbsentUntilOneOfItsKeysHasText() {
    for (String query : List.of("", "at=", "at.city=&at[zip]=+", "at.other=1")) {
      form(Stop.class, query).isEqualTo("Stop[at=Optional.empty]");
    }
    form(Stop.class, "at.home=on").isEqualTo("at.city:required at.zip:required");
    form(View.class, "paging.size=").isEqualTo("View[paging=Optional.empty]");
    form(View.class, "paging.size=5").isEqualTo("View[paging=Optional[Paging[size=5]]]");
    form(View.class, "paging.sise=5").isEqualTo("paging.sise:unknown_field");
  }

  @Test
  void aBlankOptionalRecordDoesNotUseUpTheIssues() {
    parsing(Stop.class, Input.form("at.city=&at.zip="), Options.defaults().withMaxIssues(1))
        .isEqualTo("Stop[at=Optional.empty]");
  }

  @Test
  void aValueIsNotARecord() {
    form(Stop.class, "at=x").isEqualTo("at:invalid_type");
    form(Stop.class, "at=x&at.city=A&at.zip=1").isEqualTo("at:invalid_type");
  }

  @Test
  void indexesOnlyOrderItems() {
    form(
            Sheet.class,
            "rows[99999999999999999999].n=3&rows[1700000000000][n]=2&rows[7].n=1&rows[8].n=")
        .isEqualTo(
            "Sheet[rows=[Row[n=1, done=false], Row[n=2, done=false], Row[n=3, done=false]]]");
    form(Sheet.class, "rows[40].n=0&rows[3].done=on")
        .isEqualTo("rows[3].n:required rows[40].n:too_small");
    form(Sheet.class, "rows[1700000000000].n=0").isEqualTo("rows.1700000000000.n:too_small");
  }

  @Test
  void blankTextClearsAPatch() {
    form(Edit.class, "").isEqualTo("Edit[bio=Patch.absent, inner=Patch.absent]");
    form(Edit.class, "bio&inner.age=")
        .isEqualTo(
            "Edit[bio=Patch[Optional.empty], inner=Patch[Inner[age=Patch[Optional.empty]]]]");
    form(Edit.class, "inner.other=1").isEqualTo("Edit[bio=Patch.absent, inner=Patch.absent]");
    form(Edit.class, "inner=").isEqualTo("inner:required");
  }

  @Test
  void mapsOfSingleValuesTakeTheRestOfTheKey() {
    form(Maps.class, "levels.a.b=1&levels[c.d]=2&levels.e=&rows[5].n=1")
        .isEqualTo("Maps[levels={a.b=1, c.d=2}, rows={5=Row[n=1, done=false]}]");
    form(Maps.class, "levels.a=1&levels[a]=2").isEqualTo("levels.a:duplicate");
    form(Open.class, "utm.source=x&id=1&b=").isEqualTo("Open[id=1, others={utm.source=x}]");
  }

  @Test
  void anObjectTakesTheShapeOfItsKeys() {
    form(Free.class, "data=1").isEqualTo("Free[data=1]");
    form(Free.class, "data=1&data=2").isEqualTo("Free[data=[1, 2]]");
    form(Free.class, "data.a[1]=y&data.a[0]=x&data[b][c]=z")
        .isEqualTo("Free[data={a=[x, y], b={c=z}}]");
    form(Free.class, "data=1&data.a=2").isEqualTo("data:invalid_type");
    form(Free.class, "").isEqualTo("data:required");
  }

  @Test
  void aBlankKeepsItsPlaceInATuple() {
    form(Pin.class, "at=1&at=&at=3").isEqualTo("Pin[at=Point[x=1, y=Optional.empty, z=3]]");
    form(Pin.class, "at[0]=1&at[1]=2").isEqualTo("at:too_small");
    form(Pin.class, "").isEqualTo("at:required");
  }

  @Test
  void flattenedKeysStandAmongTheOthers() {
    form(Parcel.class, "to_city=A&id=1&to_zip=2")
        .isEqualTo("Parcel[id=1, to=Place[city=A, zip=2, home=false]]");
    form(Parcel.class, "to_home=x&id=x&to_city=A")
        .isEqualTo("to_home:invalid_format id:invalid_format to_zip:required");
  }

  @Test
  void aTagMayStandAnywhere() {
    form(Payment.class, "by.number=4&by.kind=card")
        .isEqualTo("Payment[by=Card[number=4, save=false]]");
    form(Payment.class, "by[kind]=CASH&by.number=").isEqualTo("Payment[by=Cash[]]");
    form(Payment.class, "by.kind=gold").isEqualTo("by.kind:not_allowed");
    form(Payment.class, "by.kind=cash&by.kind=card").isEqualTo("by.kind:duplicate");
    form(Payment.class, "").isEqualTo("by.kind:required");
  }

  @Test
  void anAbsentUnionIsRequiredWhateverItsMembers() {
    form(Sum.class, "term.of.of=5").isEqualTo("Sum[term=Minus[of=Minus[of=Count[n=5]]]]");
    form(Sum.class, "term=on").isEqualTo("Sum[term=Flag[on=true]]");
    form(Sum.class, "").isEqualTo("term:required");
    form(Sum.class, "term.other=1").isEqualTo("term:no_match");
  }

  @Parseable
  record RestFirst(@Rest Map<String, String> others, int id) {}

  @Parseable
  record Labelled(Optional<Map<String, String>> labels) {}

  @Parseable(untagged = true)
  sealed interface Id {
    @Parseable(shape = Shape.VALUE)
    record Serial(int n) implements Id {}

    @Parseable(shape = Shape.VALUE)
    record Slug(String text) implements Id {}
  }

  @Parseable(untagged = true)
  sealed interface Delivery {
    record Posted(Posted.Address address) implements Delivery {
      record Address(String city, int zip) {}
    }

    record Fetched(int store) implements Delivery {}
  }

  @Test
  void aMemberWhoseNestedRecordHasNoKeyDoesNotFit() {
    form(Delivery.class, "other=1").isEqualTo(":no_match");
    form(Delivery.class, "address=").isEqualTo(":no_match");
    form(Delivery.class, "store=x").isEqualTo("store:invalid_format");
    form(Delivery.class, "address.city=A").isEqualTo("address.zip:required");
  }

  @Test
  void theOtherKeysMayBeTheFirstComponent() {
    form(RestFirst.class, "utm.source=x&id=1").isEqualTo("RestFirst[others={utm.source=x}, id=1]");
    strings(RestFirst.class, "id=1", "id.x=2").isEqualTo("id:invalid_type");
  }

  @Test
  void anOptionalMapIsAbsentUntilOneOfItsKeysHasText() {
    form(Labelled.class, "labels.a=").isEqualTo("Labelled[labels=Optional.empty]");
    form(Labelled.class, "labels.a=&labels.b=1").isEqualTo("Labelled[labels=Optional[{b=1}]]");
  }

  @Test
  void anUnclosedBracketUnderARecordIsNotJustAnUnknownKey() {
    form(Stop.class, "at[city=A").isEqualTo(":syntax");
  }

  @Test
  void textGoesToTheFirstMemberThatCanReadIt() {
    parsing(Id.class, Input.text("-5")).isEqualTo("Serial[n=-5]");
    parsing(Id.class, Input.text("5a")).isEqualTo("Slug[text=5a]");
  }

  @Test
  void indexesMakeAListInEveryTextSource() {
    strings(Free.class, "data.1=b", "data.0=a").isEqualTo("Free[data=[a, b]]");
    env(Free.class, "APP_DATA_1=b", "APP_DATA_0=a").isEqualTo("Free[data=[a, b]]");
    strings(Free.class, "data=x", "data.0=a").isEqualTo("Free[data=x]");
  }
}
