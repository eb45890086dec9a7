package dev.assay.engine;

import dev.assay.Echo;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.report.Escapes;
import dev.assay.report.Message;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Collector;
import dev.assay.spi.Keys;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words what is reported, and repeats of the input only what the options and secrets allow. */
public class ParseContext extends DraftLog {
  /** How often a secret has been met, which tells a map that its key was one. */
  int secrets;

  private int secrecy;

  public ParseContext(Options options) {
    super(options);
  }

  /** Returns the context behind a collector, which has no other implementation. */
  public static ParseContext of(Collector issues) {
    return (ParseContext) issues;
  }

  @Override
  public void report(String code, String key, @Nullable Object actual, Object... params) {
    add(new Draft(echo(Message.builtIn(code, key, params), actual)));
  }

  private Message echo(Message wording, @Nullable Object actual) {
    Echo echo = secrecy > 0 ? Echo.NONE : options.echo();
    if (actual instanceof Number && echo != Echo.NONE) {
      return wording.withActual(actual);
    }
    return echo == Echo.ALL && actual != null && isSingle(actual)
        ? wording.withActual(Escapes.echo(actual.toString()))
        : wording;
  }

  /** Containers and records may hold secrets of their own. */
  private static boolean isSingle(Object value) {
    return !(value instanceof Iterable && !(value instanceof Path))
        && !(value instanceof Map || value instanceof Record || value instanceof Optional)
        && !value.getClass().isArray();
  }

  @Override
  public void atKey(@Nullable Object key) {
    atKey(key, false);
  }

  void atKey(@Nullable Object key, boolean secret) {
    atInput(key, secret || secrecy > 0);
  }

  @Override
  public boolean require(@Nullable Object value) {
    if (value == null) {
      report(Issue.REQUIRED, "required", null);
    }
    return value != null;
  }

  @Override
  public boolean requireNumber(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return requireNumber(((Number) value).doubleValue());
    }
    if ((value instanceof BigDecimal decimal && Decimals.exceedsLimits(decimal))
        || (value instanceof BigInteger whole && Decimals.exceedsLimits(new BigDecimal(whole)))) {
      tooManyDigits();
      return false;
    }
    return require(value);
  }

  @Override
  public boolean requireNumber(double value) {
    if (!Double.isFinite(value)) {
      report(Issue.INVALID_FORMAT, "format.finite", null, "format", "finite");
      return false;
    }
    return true;
  }

  @Override
  public void refuse(String code, String message, @Nullable Object value) {
    add(new Draft(echo(worded(Message.builtIn(code, "custom"), message), value)));
  }

  @Override
  public void refuse(String code, String message, Keys keys, String component) {
    String text = message.isEmpty() ? ((KeyTable) keys).messageOf(component) : message;
    Draft draft = new Draft(worded(Message.builtIn(code, "custom"), text));
    if (!component.isEmpty()) {
      draft.prepend(component);
      ((KeyTable) keys).translate(draft);
    }
    add(draft);
  }

  @Override
  public void refuse(IllegalArgumentException refusal, Keys keys) {
    if (refusal instanceof InvalidInputException invalid) {
      addAll(invalid.issues(), keys, "");
    } else {
      // Its text may hold input.
      report(Issue.CUSTOM, "custom", null);
    }
  }

  @Override
  public void addAll(List<Issue> issues, @Nullable Keys keys, String component) {
    for (Issue issue : issues) {
      Draft draft = Draft.of(issue, 0);
      if (draft.depth == 0 && !component.isEmpty()) {
        draft.prepend(component);
      }
      if (keys != null) {
        ((KeyTable) keys).translate(draft);
      }
      if (secrecy > 0) {
        draft.wording = draft.wording.concealed();
      }
      add(draft);
    }
  }

  @Override
  public <T> @Nullable T accept(Result<? extends T> result) {
    if (result instanceof Result.Ok<? extends T> ok) {
      return ok.value();
    }
    addAll(result.issues(), null, "");
    return null;
  }

  @Override
  public void exactlyOne(String message, List<String> names, boolean... given) {
    int present = 0;
    for (boolean one : given) {
      present += one ? 1 : 0;
    }
    if (present != 1) {
      String code = present == 0 ? Issue.REQUIRED : Issue.NOT_ALLOWED;
      add(new Draft(worded(Message.builtIn(code, "exactly_one", "fields", names), message)));
    }
  }

  private static Message worded(Message wording, String message) {
    return message.isEmpty() ? wording : wording.orTemplate(message);
  }

  @Override
  public void reword(int mark, String message) {
    if (count > mark) {
      for (Draft draft : since(mark)) {
        if (draft != fatal) {
          draft.wording = draft.wording.orTemplate(message);
        }
      }
    }
  }

  /** Gives a param to the issues since the mark. */
  public void addParam(int mark, String name, Object value) {
    for (Draft draft : since(mark)) {
      if (draft != fatal) {
        draft.wording = draft.wording.withParam(name, value);
      }
    }
  }

  @Override
  public void conceal() {
    secrecy++;
    secrets++;
  }

  @Override
  public void reveal() {
    secrecy--;
  }
}
