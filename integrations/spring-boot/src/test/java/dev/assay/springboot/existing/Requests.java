package dev.assay.springboot.existing;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.validator.constraints.Length;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.multipart.MultipartFile;

/** Records as a service had them before Assay, with {@code @Parseable} added. */
final class Requests {
  private Requests() {}

  /** Tells the client who has called a constructor last. */
  static void witness() {
    boolean parser =
        StackWalker.getInstance()
            .walk(frames -> frames.skip(2).findFirst())
            .orElseThrow()
            .getClassName()
            .endsWith("Parser");
    if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
      current.getResponse().setHeader("Built-By", parser ? "assay" : "spring");
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE})
  @Constraint(validatedBy = Unclaimed.Check.class)
  @interface Unclaimed {
    String message() default "is taken";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    record Check(ExistingApp.Directory directory)
        implements ConstraintValidator<Unclaimed, String> {
      @Override
      public boolean isValid(String login, ConstraintValidatorContext context) {
        return !directory.has(login);
      }
    }
  }

  enum State {
    OPEN,
    IN_PROGRESS;

    @JsonValue
    String code() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static final class Customer {
    @NotBlank public String fullName;
  }

  @Parseable(nullable = true)
  record Order(
      @NotBlank @Length(max = 8) @Unclaimed @JsonAlias("user") String loginName,
      @Max(value = 8, message = "${validatedValue} seats are more than {value}") Integer seats,
      @Min(value = 1, message = "{order.stars}") Long stars,
      State state,
      Year year,
      OffsetDateTime at,
      @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
      Set<String> tags,
      List<@Valid Line> lines,
      @Valid Customer customer,
      @Valid Payment payment,
      Double weight,
      @JsonIgnore Boolean admin) {
    Order {
      witness();
      loginName = loginName == null ? null : loginName.strip();
      if (Integer.valueOf(0).equals(seats)) {
        throw new IllegalStateException("no seats");
      }
    }

    @JsonIgnore
    @AssertTrue(message = "needs a day")
    public boolean isDated() {
      return state != State.IN_PROGRESS || day != null;
    }
  }

  @Parseable(nullable = true)
  record Line(@NotBlank String itemSku, @Positive Integer count) {
    Line {
      witness();
    }
  }

  @Parseable(nullable = true)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Payment.Card.class, name = "card"))
  sealed interface Payment {
    record Card(@Size(min = 4) String lastFour) implements Payment {}
  }

  @Parseable(nullable = true)
  record Event(Object value, Map<String, Object> data, @JsonAnySetter Map<String, Object> others) {
    Event {
      witness();
    }
  }

  @Parseable(nullable = true)
  record Note(String text) {
    Note {
      witness();
    }
  }

  @Parseable(nullable = true)
  record Search(
      @BindParam("page-size") @Max(50) Integer pageSize,
      @Size(max = 2) List<Long> ids,
      @DateTimeFormat(pattern = "dd/MM/yyyy") LocalDate from,
      Boolean digest,
      Optional<String> shop,
      List<@Valid Line> lines,
      Map<String, Integer> stock) {
    Search {
      witness();
    }
  }

  @Parseable(nullable = true)
  record Upload(@NotBlank String title, @NotNull MultipartFile file, List<MultipartFile> more) {
    Upload {
      witness();
    }
  }

  /** Has a rule that only Assay checks. */
  @Parseable(nullable = true)
  record Mixed(@NotBlank String name, @dev.assay.annotations.Hostname String host) {}

  /** Is read by Assay's own rules. */
  @Parseable(naming = Naming.KEBAB_CASE)
  record Own(@dev.assay.annotations.Min(value = 1, message = "{order.stars}") int starCount) {}
}
