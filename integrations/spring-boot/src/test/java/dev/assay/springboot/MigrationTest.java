package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.BindParam;

/** The example of the migration guide, as a service had it. */
class MigrationTest {
  // docs:begin adopted
  @Parseable(nullable = true) // the only new line
  record Booking(@JsonProperty("e-mail") @NotBlank @Email String email, @Max(8) Integer seats) {
    Booking {
      email = email == null ? null : email.strip();
    }
  }

  // docs:end adopted

  @Parseable
  record Paging(@BindParam("size") int limit, int size, @BindParam("page-no") int page) {}

  @Test
  void bindParamTakesNoKeyAway() {
    Parser<Paging> parser = Parser.forType(Paging.class);

    assertThat(parser.parse(Input.form("limit=1&size=2&page=3")).orElseThrow())
        .isEqualTo(new Paging(1, 2, 3));
    assertThat(parser.parse(Input.form("limit=1&size=2&page-no=3")).orElseThrow())
        .isEqualTo(new Paging(1, 2, 3));
  }

  @Test
  void bothRecordsTakeTheSameInput() {
    for (Parser<?> parser :
        List.of(Parser.forType(Booking.class), Parser.forType(Migrated.Booking.class))) {
      assertThat(
              parser.parse(Input.json("{\"e-mail\":\" a@b.example \"}")).orElseThrow().toString())
          .contains("email=a@b.example,");
      assertThat(parser.parse(Input.json("{\"seats\":9}")).issues().summary())
          .containsOnlyKeys("e-mail", "seats");
    }
  }
}
