package dev.assay.text;

import dev.assay.engine.IssueLog;
import dev.assay.engine.Source;
import dev.assay.engine.Walker;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Text under flat keys. */
public final class TextSource implements Source {
  public TextSource(Object data, KeyStyle style, String prefix) {}

  public static Map<String, String> entriesOf(Properties properties) {
    throw new UnsupportedOperationException();
  }

  @Override
  public @Nullable Walker open(IssueLog issues) {
    throw new UnsupportedOperationException();
  }
}
