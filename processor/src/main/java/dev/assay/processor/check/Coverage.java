package dev.assay.processor.check;

import dev.assay.annotations.Shape;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Proves that one record accepts all input that another does. In any doubt it does not. */
final class Coverage {
  /** Number types, each of which holds all values of those before it. */
  private static final List<Class<?>> WIDENING =
      List.of(
          Byte.class, Short.class, Integer.class, Long.class, BigInteger.class, BigDecimal.class);

  private Coverage() {}

  static boolean covers(RecordModel first, RecordModel later) {
    if (!first.checks().isEmpty()
        || !first.refinements().isEmpty()
        || !first.exactlyOneRules().isEmpty()
        || first.shape() != later.shape()
        || !readsAsFreely(first.traits(), later.traits())) {
      return false;
    }
    return first.shape() == Shape.OBJECT
        ? coversKeys(first, later)
        : coversAll(first.typeUses(), later.typeUses());
  }

  private static boolean coversKeys(RecordModel first, RecordModel later) {
    boolean laterIsClosed =
        later.rejectsUnknown()
            && later.ignoredKeys().isEmpty()
            && later.components().stream().allMatch(c -> c.role() == Role.KEYED);
    Map<Set<String>, ComponentModel> unmatched = new HashMap<>();
    later.withRole(Role.KEYED).forEach(c -> unmatched.put(Set.copyOf(c.spellings()), c));
    Set<String> laterKeys = new HashSet<>();
    unmatched.keySet().forEach(laterKeys::addAll);
    for (ComponentModel component : first.components()) {
      if (component.role() != Role.KEYED) {
        return false;
      }
      ComponentModel other = unmatched.remove(Set.copyOf(component.spellings()));
      // A key that the later record drops may hold something that the first refuses.
      boolean covered =
          other == null
              ? component.mayBeAbsent()
                  && laterIsClosed
                  && Collections.disjoint(component.spellings(), laterKeys)
              : (component.mayBeAbsent() || !other.mayBeAbsent())
                  && covers(component.typeUse(), other.typeUse());
      if (!covered) {
        return false;
      }
    }
    return !first.rejectsUnknown() || (laterIsClosed && unmatched.isEmpty());
  }

  private static boolean covers(TypeUse first, TypeUse later) {
    if ((later.takesNull() && !first.takesNull())
        || !first.refinements().isEmpty()
        || !readsAsFreely(first.traits(), later.traits())
        || (later.holdsIssues() && !first.holdsIssues())
        || first.typeModel() instanceof TypeModel.TransformedType) {
      return false;
    }
    TypeUse firstInner = first.inner();
    TypeUse laterInner = later.inner();
    if (firstInner != null || laterInner != null) {
      return covers(
          firstInner == null ? first : firstInner, laterInner == null ? later : laterInner);
    }
    return checksNoMore(first, later) && coversType(first.typeModel(), later.typeModel());
  }

  private static boolean coversType(TypeModel first, TypeModel later) {
    if (first instanceof TypeModel.ScalarType a && later instanceof TypeModel.ScalarType b) {
      int narrower = WIDENING.indexOf(b.type());
      return a.type() == b.type() || (narrower >= 0 && WIDENING.indexOf(a.type()) > narrower);
    }
    if (first instanceof TypeModel.EnumType a && later instanceof TypeModel.EnumType b) {
      return a.model().name().equals(b.model().name());
    }
    if (first instanceof TypeModel.SequenceType a && later instanceof TypeModel.SequenceType b) {
      return coversNotation(a, b) && coversOrder(a, b) && covers(a.item(), b.item());
    }
    if (first instanceof TypeModel.MapType a && later instanceof TypeModel.MapType b) {
      return coversOrder(a, b) && isSame(a.key(), b.key()) && covers(a.value(), b.value());
    }
    return first instanceof TypeModel.ParseableType a
        && later instanceof TypeModel.ParseableType b
        && a.name().equals(b.name())
        && a.arguments().equals(b.arguments());
  }

  private static boolean coversNotation(
      TypeModel.SequenceType first, TypeModel.SequenceType later) {
    return !later.mayBeBare()
        || (first.oneOrMany() == later.oneOrMany()
            && Objects.equals(first.separator(), later.separator()));
  }

  /** A sorted container refuses items that rank the same, such as the decimals 1.0 and 1.00. */
  private static boolean coversOrder(TypeModel.Aggregate first, TypeModel.Aggregate later) {
    return first.order() != TypeModel.Order.NATURAL || later.order() == TypeModel.Order.NATURAL;
  }

  /** Rules can be compared only where they are given the same values. */
  private static boolean checksNoMore(TypeUse first, TypeUse later) {
    Checks checks = first.checks();
    return Objects.equals(checks.reader(), later.checks().reader())
        && (checks.rules().isEmpty()
            || (first.type().box().equals(later.type().box())
                && first.typeModel().equals(later.typeModel())
                && checks.normalisers().equals(later.checks().normalisers())
                && later.checks().rules().containsAll(checks.rules())));
  }

  private static boolean isSame(TypeUse first, TypeUse later) {
    return first.equals(later) && covers(first, later);
  }

  private static boolean readsAsFreely(Traits first, Traits later) {
    return (first.coerce() || !later.coerce()) && first.nullIf().equals(later.nullIf());
  }

  private static boolean coversAll(List<TypeUse> first, List<TypeUse> later) {
    return first.size() == later.size()
        && IntStream.range(0, first.size()).allMatch(i -> covers(first.get(i), later.get(i)));
  }
}
