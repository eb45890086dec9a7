package dev.assay.processor.lower;

import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One thing that is done to a value. It wraps the steps before it, as a decorator does. */
public sealed interface Step {
  /**
   * Handles every kind of step, so that a new kind cannot be forgotten. Each method is given the
   * result of the earlier steps.
   */
  interface Visitor<R> {
    R normalise(Normalise step, R inner);

    R check(Check step, R inner);

    R collect(Collect step, R inner);

    R sort(Sort step, R inner);

    R validate(Validate step, R inner);

    R refine(Refine step, R inner);

    R onNull(OnNull step, R inner);

    R enclose(Enclose step, R inner);
  }

  <R> R accept(Visitor<R> visitor, R inner);

  /** Replaces a value that was read with its normal form. */
  record Normalise(Call<UnaryOperator<Object>> call) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.normalise(this, inner);
    }
  }

  /**
   * Applies built-in rules to a value that was read, even if some of its items have issues.
   *
   * @param role distinguishes two such steps of one value in generated names
   */
  record Check(String role, List<Checks.Check> rules) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.check(this, inner);
    }
  }

  /** Moves the items, which are read as a list, into the declared container. */
  record Collect(TypeModel.SequenceType sequence) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.collect(this, inner);
    }
  }

  /**
   * Moves a set or a map that has no issues into the sorted container that is declared.
   *
   * @param enumType the class of its items or keys, if it is an {@code EnumSet} or an {@code
   *     EnumMap}
   */
  record Sort(boolean map, @Nullable TypeName enumType) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.sort(this, inner);
    }
  }

  /** Validates what a transformer gave, as a validator would. */
  record Validate(TypeUse result) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.validate(this, inner);
    }
  }

  /** Applies the user's predicates to a value that has no issue so far. */
  record Refine(List<Refinement> predicates) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.refine(this, inner);
    }
  }

  /**
   * Looks for null first, and if it is there skips the earlier steps. Without this step null is
   * {@code required}, as every read reports by itself.
   *
   * @param test how null is recognised, or null if only the spellings are looked for
   * @param spellings the texts that stand for null
   * @param allowed whether null gives an empty value, and not an issue
   * @param message the user's message for that issue, or null
   */
  record OnNull(
      @Nullable NullTest test, List<String> spellings, boolean allowed, @Nullable String message)
      implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.onNull(this, inner);
    }
  }

  /**
   * Changes how all earlier steps read and report.
   *
   * @param coerce whether they coerce
   * @param secret whether their issues repeat nothing of the input
   * @param message the message of their issues that have none of their own, or null
   */
  record Enclose(boolean coerce, boolean secret, @Nullable String message) implements Step {
    /** Returns the step that some traits ask for, if they ask for one. */
    public static Optional<Enclose> of(Traits traits) {
      return traits.isScoped()
          ? Optional.of(new Enclose(traits.coerce(), traits.secret(), traits.issueMessage()))
          : Optional.empty();
    }

    @Override
    public <R> R accept(Visitor<R> visitor, R inner) {
      return visitor.enclose(this, inner);
    }
  }
}
