package dev.assay.jackson.common;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a wrapper, which is a class that is not parseable but has parseable values inside. A
 * private copy of the mapper reads the class, and gives those values to their parsers. An invalid
 * one reads as null, so that one answer lists the issues of all.
 */
public abstract class WrapperReader {
  private final Mapper mapper;
  private final Options options;

  WrapperReader(Mapper mapper, Options options) {
    this.mapper = mapper;
    this.options = options;
  }

  /**
   * Returns the wrapper, which is empty for a document that is null, or the issues of its values.
   *
   * @throws UnreadableException if the fault is in the wrapper's own fields
   */
  public final Result<Optional<Object>> read(
      Type type, @Nullable Class<?> view, byte[] bytes, Charset charset) {
    Findings found = new Findings(options);
    Object value = null;
    try {
      Reader text =
          charset.equals(StandardCharsets.UTF_8)
              ? null
              : new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder());
      value = read(type, view, bytes, text, found);
    } catch (UnreadableException e) {
      // With issues, this is likely a wrapper's refusal of the null that stood in for a value.
      if (e.isBadDefinition() || found.issues.isEmpty()) {
        throw e;
      }
    } catch (ReadFailure malformed) {
      found.malformed = malformed.issue();
    }
    if (found.malformed != null) {
      return Result.err(explained(found.malformed, bytes, charset));
    }
    return found.issues.isEmpty()
        ? Result.ok(Optional.ofNullable(value))
        : Result.err(found.issues);
  }

  /** Reads the text if there is one, or else the bytes, with the findings as an attribute. */
  abstract @Nullable Object read(
      Type type, @Nullable Class<?> view, byte[] bytes, @Nullable Reader text, Findings found);

  final ReadFailure malformed(RuntimeException failure) {
    return ParserErrors.explain(failure, mapper.errorOf(failure), mapper.format(), null);
  }

  /** Assay's reader names the cause of malformed JSON better, and in every language. */
  private List<Issue> explained(Issue malformed, byte[] bytes, Charset charset) {
    if (!mapper.format().equals("JSON")) {
      return List.of(malformed);
    }
    Input json =
        charset.equals(StandardCharsets.UTF_8)
            ? Input.json(bytes)
            : Input.json(new String(bytes, charset));
    List<Issue> issues =
        Primitives.any().parse(json, options).issues().stream()
            .filter(issue -> issue.code().equals(Issue.SYNTAX) || issue.code().equals(Issue.LIMIT))
            .toList();
    return issues.isEmpty() ? List.of(malformed) : issues;
  }

  /** What the parsers have found in one document. */
  static final class Findings {
    private final Options options;
    private final List<Issue> issues = new ArrayList<>();
    private @Nullable Issue malformed;

    private Findings(Options options) {
      this.options = options;
    }

    /** Parses the value at the current token. A format of nothing but text is coerced. */
    Result<Object> parse(ValueReader reader, Tokens tokens, boolean onlyText) {
      Result<Node> tree = reader.load(tokens);
      if (!tree.isOk()) {
        malformed = tree.issues().get(0);
      }
      return reader.parse(tree, onlyText);
    }

    void add(List<?> path, List<Issue> more) {
      issues.addAll(ValueReader.under(path, more));
    }

    boolean endReading() {
      return malformed != null || issues.size() > options.maxIssues();
    }
  }
}
