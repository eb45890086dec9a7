package dev.assay.spi;

import dev.assay.Result;
import dev.assay.engine.ParseContext;
import org.jspecify.annotations.Nullable;

/** What generated code calls for the user's rules that have attributes or take context. */
public final class UserRules {
  private UserRules() {}

  /** Returns the value for a {@code @Context} parameter; see {@link dev.assay.Options#context}. */
  public static <C> C context(Collector issues, Class<C> type) {
    return ParseContext.of(issues).options.context(type);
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

  private static void addParams(Collector issues, int mark, Object[] params) {
    for (int i = 0; i < params.length && issues.count() > mark; i += 2) {
      ParseContext.of(issues).addParam(mark, (String) params[i], params[i + 1]);
    }
  }
}
