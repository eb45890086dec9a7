package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.report.Message;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the member of a union. */
final class Unions {
  private Unions() {}

  static int readTag(Walker in, KeyTable key, Scalar<Integer> tags) {
    int start = in.pos;
    if (in.discriminator == null && in.enterLeadingText(key.names)) {
      int mark = in.context.count;
      Integer member = tags.read(in);
      if (member != null) {
        // The member reads on from here. Opening it twice, a list of unions takes 47% longer.
        in.leadingTagEnd = in.pos;
        in.pos = start;
        in.discriminator = key;
        return member;
      }
      in.context.retract(mark);
    }
    in.pos = start;
    return findTag(in, key, tags);
  }

  private static int findTag(Walker in, KeyTable key, Scalar<Integer> tags) {
    int start = in.pos;
    Object value = in.current;
    RecordFrame frame = in.openRecord(key);
    if (frame == null) {
      return -1;
    }
    in.seeksTag = true;
    boolean found = frame.next();
    in.seeksTag = false;
    Integer member = tags.read(found ? in : in.overKey(null));
    for (Draft draft : found ? List.<Draft>of() : in.context.since(frame.mark)) {
      draft.missingAt = 1;
    }
    in.context.at(key.name(0));
    in.context.leave();
    // The search only skips, and no more often than the limit on depth allows.
    in.refund(in.pos - start);
    in.rewind(start, value);
    if (member == null || in.context.stopped) {
      in.claim();
      in.skip();
      return -1;
    }
    in.discriminator = key;
    return member;
  }

  static <T> @Nullable T readFirst(Walker in, List<? extends BaseParser<? extends T>> members) {
    ParseContext context = in.context;
    if (in.isAbsent()) {
      context.require(null);
      return null;
    }
    int start = in.pos;
    Object value = in.current;
    int mark = context.count;
    int coercion = in.coercion;
    List<Draft> causes = new ArrayList<>();
    List<Draft> fitting = List.of();
    int fits = 0;
    boolean truncated = false;
    // Where coercion is a choice, a member that needs none wins first.
    int strictTries = coercion > 0 && !in.isTextual() ? members.size() : 0;
    for (int i = -strictTries; i < members.size() && !context.stopped; i++) {
      in.coercion = i < 0 ? 0 : coercion;
      T result = members.get(i < 0 ? i + strictTries : i).read(in);
      in.coercion = coercion;
      if (context.count == mark || context.fatal != null) {
        return result;
      }
      boolean stopped = context.stopped;
      List<Draft> failure = context.retract(mark);
      // One reading for each member is linear, so only nesting uses up the budget.
      in.refund(in.pos - start - (in.pos - start) / members.size());
      in.rewind(start, value);
      if (i >= 0) {
        causes.addAll(failure);
        if (fits(failure)) {
          fits++;
          fitting = failure;
          truncated = stopped;
        }
      }
    }
    if (fits != 1 && !context.stopped && in.readNull()) {
      context.require(null);
      return null;
    }
    in.skip();
    for (Draft draft : fits == 1 ? fitting : List.of(noMatch(causes, context))) {
      context.add(draft);
    }
    if (fits == 1 && (truncated || fitting.isEmpty())) {
      context.count++;
      context.stopped = true;
    }
    return null;
  }

  /** A member fits if the value is of its kind and none of its own keys is missing. */
  private static boolean fits(List<Draft> failure) {
    for (Draft draft : failure) {
      String code = draft.wording.code();

      if (draft.depth == 0
          ? code.equals(Issue.REQUIRED)
              || code.equals(Issue.INVALID_TYPE)
              || code.equals(Issue.NO_MATCH)
          : draft.missingAt == draft.depth) {
        return false;
      }
    }
    return true;
  }

  private static Draft noMatch(List<Draft> causes, ParseContext context) {
    int room = context.options.maxIssues();
    Draft draft = new Draft(Message.builtIn(Issue.NO_MATCH, "no_match"));
    List<Draft> kept = new ArrayList<>();
    for (Draft cause : causes) {
      if (cause.weight() > room) {
        cause.causes = Draft.NONE;
      }
      if (room > 0) {
        room -= cause.weight();
        kept.add(cause);
      }
    }
    draft.causes = kept.toArray(Draft.NONE);
    return draft;
  }
}
