package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergingTest {
  @Parseable(naming = Naming.SNAKE_CASE)
  @Derive(name = "StayPatch", partial = true)
  record Stay(@Min(1) int firstDay, int lastDay, Optional<String> note) {
    @Check(at = "lastDay")
    static boolean ordered(int firstDay, int lastDay) {
      return firstDay <= lastDay;
    }
  }

  @Parseable
  @Derive(name = "TripPatch", partial = true)
  record Trip(@Flatten(prefix = "out_") Stay out, @Min(0) int fare) {}

  @Parseable(unknown = Unknown.REJECT)
  record Ticket(@Flatten(prefix = "trip_") Trip trip, @NotBlank String holder) {}

  @Test
  void flattenedKeysStandAmongTheRecordsOwn() {
    assertThat(
            strict(
                Ticket.class,
                "{'trip_out_first_day':1,'holder':'x','trip_fare':0,'trip_out_last_day':2}"))
        .isEqualTo(
            "Ticket[trip=Trip[out=Stay[firstDay=1, lastDay=2, note=Optional.empty], fare=0], holder=x]");
    assertThat(strict(Ticket.class, "{'trip_fare':-1,'holder':'','fare':1,'trip_out_first_day':0}"))
        .isEqualTo(
            "trip_fare:too_small holder:invalid_format fare:unknown_field trip_out_first_day:too_small trip_out_last_day:required");
    assertThat(
            outcome(
                Parsers.validate(new Ticket(new Trip(new Stay(2, 1, Optional.empty()), 0), "x"))))
        .isEqualTo("trip_out_last_day:custom");
  }

  @Parseable
  @Derive(name = "ScoresPatch", omit = "id", partial = true)
  record Scores(int id, @Rest @Size(max = 2) Map<String, @Min(0) Integer> points) {}

  @Test
  void otherKeysAreKeptAndChecked() {
    assertThat(strict(Scores.class, "{'a':1,'id':7,'b':2}"))
        .isEqualTo("Scores[id=7, points={a=1, b=2}]");
    assertThat(strict(Scores.class, "{'a':-1,'id':7,'b':2,'b':2}"))
        .isEqualTo("a:too_small b:duplicate :too_big");
    assertThat(outcome(Parsers.validate(new Scores(7, Map.of("a", -1))))).isEqualTo("a:too_small");
  }

  @Test
  void aFlatKeyUnderASingleValueIsNotLost() {
    assertThat(
            outcome(Parsers.parse(Scores.class, Input.strings(Map.of("id", "1", "id.old", "2")))))
        .isEqualTo("id:invalid_type");
  }

  @Test
  void anOmittedKeyDoesNotComeBackAmongTheOthers() {
    ScoresPatch patch = Parsers.parse(ScoresPatch.class, json("{'id':8,'b':2}")).orElseThrow();
    assertThat(outcome(patch.applyTo(new Scores(7, Map.of("a", 1)))))
        .isEqualTo("Scores[id=7, points={a=1, b=2}]");
    assertThat(outcome(patch.applyTo(new Scores(7, Map.of("a", 1, "c", 3))))).isEqualTo(":too_big");
  }

  @Parseable
  @Derive(name = "GuestPatch", partial = true)
  @Derive(
      name = "GuestCard",
      pick = {"name", "vip"})
  record Guest(
      @Size(min = 2) String name, @Default("false") boolean vip, Stay stay, Optional<Stay> next) {}

  private static final Guest GUEST =
      new Guest("Al", true, new Stay(2, 5, Optional.of("n")), Optional.empty());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {} | Guest[name=Al, vip=true, stay=Stay[firstDay=2, lastDay=5, note=Optional[n]], next=Optional.empty]
          {'stay':{'note':null,'last_day':6}} | Guest[name=Al, vip=true, stay=Stay[firstDay=2, lastDay=6, note=Optional.empty], next=Optional.empty]
          {'next':{'first_day':7,'last_day':8}} | Guest[name=Al, vip=true, stay=Stay[firstDay=2, lastDay=5, note=Optional[n]], next=Optional[Stay[firstDay=7, lastDay=8, note=Optional.empty]]]
          {'next':{'first_day':7}} | next.last_day:required
          {'stay':{'first_day':6}} | stay.last_day:custom
          {'name':'A','vip':null} | name:too_small vip:required
          """)
  void aPatchChangesOnlyWhatItNames(String json, String expected) {
    assertThat(
            outcome(
                Parsers.parse(GuestPatch.class, json(json)).flatMap(patch -> patch.applyTo(GUEST))))
        .isEqualTo(expected);
  }

  @Test
  void aKeptCheckRunsOnlyWhenAllItsComponentsAreGiven() {
    assertThat(strict(StayPatch.class, "{'first_day':3}"))
        .startsWith("StayPatch[firstDay=Patch[3], lastDay=Patch.absent");
    assertThat(strict(StayPatch.class, "{'first_day':3,'last_day':2}"))
        .isEqualTo("last_day:custom");
  }

  @Test
  void aFlattenedRecordIsPatchedByItsOwnKeys() {
    Trip trip = new Trip(GUEST.stay(), 1);
    assertThat(
            outcome(
                Parsers.parse(TripPatch.class, json("{'out_last_day':1}"))
                    .flatMap(patch -> patch.applyTo(trip))))
        .isEqualTo("out_last_day:custom");
  }

  @Test
  void aPickKeepsDefaultsAndConstraints() {
    assertThat(strict(GuestCard.class, "{'name':'Al'}")).isEqualTo("GuestCard[name=Al, vip=false]");
    assertThat(strict(GuestCard.class, "{'name':'A'}")).isEqualTo("name:too_small");
  }

  @Parseable
  @Derive(name = "SpanPatch", partial = true)
  record Span(int from, int to) {
    Span {
      if (from > to) {
        throw new InvalidInputException(Issue.of("backwards", "is before the start").at("to"));
      }
    }
  }

  @Test
  void theConstructorMayRefuseWhatAPatchMakes() {
    SpanPatch patch = Parsers.parse(SpanPatch.class, json("{'from':5}")).orElseThrow();
    assertThat(outcome(patch.applyTo(new Span(1, 5)))).isEqualTo("Span[from=5, to=5]");
    assertThat(outcome(patch.applyTo(new Span(1, 4)))).isEqualTo("to:backwards");
  }

  @Parseable
  record Booking(@Flatten(prefix = "out_") Stay stay, String blamed) {
    Booking {
      Issue issue = Issue.of("refused", "is refused");
      List<String> path = List.of(blamed.split("/"));
      for (int i = path.size() - 1; i >= 0; i--) {
        issue = issue.at(path.get(i));
      }
      throw new InvalidInputException(issue);
    }
  }

  @ParameterizedTest
  @CsvSource({"stay/firstDay, out_first_day", "stay, ''", "blamed/x, blamed.x", "other, other"})
  void aRefusalNamesFlattenedComponentsByTheirKeys(String blamed, String path) {
    String json = "{'out_first_day':1,'out_last_day':1,'blamed':'" + blamed + "'}";
    assertThat(strict(Booking.class, json)).isEqualTo(path + ":refused");
  }
}
