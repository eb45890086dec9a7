package dev.assay.processor.check;

import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.List;

/** Checks that some input selects each member of a union. */
final class UnionRules {
  /** Each member takes about 30 bytes of code in methods that can hold 64 KiB. */
  private static final int MOST_MEMBERS = 1_500;

  private UnionRules() {}

  static void membersFitInAMethod(UnionModel union, Context context) {
    if (union.members().size() > MOST_MEMBERS) {
      context
          .at(union.location())
          .add(Problem.UNION_TOO_LARGE, union.name().simpleName(), MOST_MEMBERS);
    }
  }

  static void membersHoldTheTag(UnionModel union, Context context) {
    String key = union.discriminator();
    if (key == null || union.tagging().style() != Tagging.Style.INTERNAL) {
      return;
    }
    String name = union.name().simpleName();
    for (UnionModel.Member member : union.knownMembers()) {
      String memberName = member.name().simpleName();
      RecordModel record = context.recordIn(member.typeUse()).orElse(null);
      Report report = at(member, union, context);
      if (record == null ? !member.typeUse().isWrittenAsJson() : record.shape() != Shape.OBJECT) {
        report.add(Problem.MEMBER_NOT_OBJECT, memberName, key, name);
      } else if (record != null) {
        for (ComponentModel component : record.components()) {
          if (FlattenRules.keysOf(component, context).contains(key)) {
            context.at(component).add(Problem.DISCRIMINATOR_TAKEN, memberName, key, name);
          }
        }
      } else if (context.scope().keys(member.name()).keys().contains(key)) {
        report.add(Problem.DISCRIMINATOR_TAKEN, memberName, key, name);
      }
    }
  }

  static void membersAreReachable(UnionModel union, Context context) {
    if (union.isTagged()) {
      return;
    }
    // The members that can shadow a later one. One with a constructor cannot, since that may refuse
    // any input.
    List<RecordModel> earlier = new ArrayList<>();
    for (UnionModel.Member member : union.members()) {
      RecordModel record = context.recordIn(member.typeUse()).orElse(null);
      if (record == null || !isFaultless(record, context)) {
        continue;
      }
      earlier.stream()
          .filter(first -> Coverage.covers(first, record))
          .findFirst()
          .ifPresent(
              first ->
                  context
                      .at(record.location())
                      .add(
                          Problem.MEMBER_UNREACHABLE,
                          record.name().simpleName(),
                          first.name().simpleName(),
                          union.name().simpleName()));
      if (!record.constructorMayThrow()) {
        earlier.add(record);
      }
    }
  }

  /** A record with an error may lack the very constraint that tells it from the others. */
  private static boolean isFaultless(RecordModel record, Context context) {
    return Checker.isSound(record, context.scope())
        && !context.scope().hasErrorsIn(record.name())
        && !context.hasErrorAt(record.location());
  }

  /** Returns a report at a member, or at its union if the member has no source. */
  static Report at(UnionModel.Member member, UnionModel union, Context context) {
    return context.at(
        context.scope().isSource(member.name()) ? member.location() : union.location());
  }
}
