package dev.assay.spi;

import dev.assay.Echo;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.engine.ParseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What generated code calls for the user's rules that have attributes or take context. */
public final class UserRules {
  private UserRules() {}

  /** Returns the value for a {@code @Context} parameter; see {@link dev.assay.Options#context}. */
  public static <C> C context(Collector issues, Class<C> type) {
    return options(issues).context(type);
  }

  /** Returns whether an issue about the value in hand must repeat nothing of it. */
  public static boolean withholdsValue(Collector issues) {
    return ParseContext.of(issues).isConcealing() || options(issues).echo() == Echo.NONE;
  }

  /** Returns the options of the parse or validation that is under way. */
  public static Options options(Collector issues) {
    return ParseContext.of(issues).options;
  }

  /** Reports that a predicate refused a value. The params are names and values in turn. */
  public static void refuse(
      Collector issues, String code, String message, Object value, Object... params) {
    int mark = issues.count();
    issues.refuse(code, message, value);
    addParams(issues, mark, params);
  }

  /**
   * Returns a transformer's value; otherwise reports its issues with these params. A message that
   * is not empty makes them one issue, with the code of the first.
   */
  public static <T> @Nullable T accept(
      Collector issues, Result<? extends T> result, String message, Object... params) {
    int mark = issues.count();
    if (message.isEmpty() || result.isOk()) {
      T value = issues.accept(result);
      addParams(issues, mark, params);
      return value;
    }
    issues.refuse(result.issues().get(0).code(), message, null);
    addParams(issues, mark, params);
    return null;
  }

  /**
   * Returns what an enum's creator makes of a code. As in Jackson, any exception refuses the code.
   */
  public static <C, T> @Nullable T create(
      Collector issues, C code, Function<C, @Nullable T> creator) {
    try {
      return creator.apply(code);
    } catch (RuntimeException refusal) {
      issues.refuse(Issue.NOT_ALLOWED, "", code);
      return null;
    }
  }

  /** Returns the constant that has a code; otherwise reports the codes that there are. */
  public static <T> @Nullable T constant(
      Collector issues, Object code, T[] constants, Function<T, ?> codeOf) {
    List<Object> allowed = new ArrayList<>();
    for (T constant : constants) {
      if (code.equals(codeOf.apply(constant))) {
        return constant;
      }
      allowed.add(codeOf.apply(constant));
    }
    issues.report(Issue.NOT_ALLOWED, "one_of", code, "allowed", allowed);
    return null;
  }

  private static void addParams(Collector issues, int mark, Object[] params) {
    for (int i = 0; i < params.length && issues.count() > mark; i += 2) {
      ParseContext.of(issues).addParam(mark, (String) params[i], params[i + 1]);
    }
  }
}
