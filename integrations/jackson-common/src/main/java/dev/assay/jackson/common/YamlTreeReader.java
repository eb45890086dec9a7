package dev.assay.jackson.common;

import dev.assay.Options;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds aliases, merge keys and tags. Jackson alone reads an alias as the text of its name. */
final class YamlTreeReader extends TreeReader {
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";
  private static final Set<String> KNOWN_TAGS =
      Set.of("str", "int", "float", "bool", "null", "binary", "timestamp", "seq", "map");

  /** 0644 is 420 in YAML 1.1, and 644 in 1.2. 007 and 089 can each be only one number. */
  private static final Pattern OCTAL_OR_DECIMAL = Pattern.compile("[-+]?0++[1-7][0-7]++");

  private record Anchored(Node node, long size) {}

  /** Stands for an anchor whose value has not ended yet. */
  private static final Anchored OPEN = new Anchored(new Node(null, null), 0);

  private final Tokens tokens;
  private final YamlTokens yaml;

  /** Null if the user supplied the parser, which then hides anchors and tags. */
  private final YamlTokens.@Nullable Details details;

  private final Map<String, Anchored> anchors = new HashMap<>();

  /** The members of each mapping, by the value of its node, for merge keys. */
  private final IdentityHashMap<Object, List<Map.Entry<String, Node>>> mappings =
      new IdentityHashMap<>();

  private final Set<Map.Entry<String, Node>> merges =
      Collections.newSetFromMap(new IdentityHashMap<>());

  YamlTreeReader(Tokens tokens, YamlTokens yaml, Options options) {
    super(tokens, options);
    this.tokens = tokens;
    this.yaml = yaml;
    this.details = yaml.details();
  }

  /** Skips empty documents, such as the one that a last line of {@code ---} begins. */
  @Override
  boolean nextDocument() {
    anchors.clear();
    Token token = tokens.next();
    while (token == Token.NULL && tokens.text().isEmpty()) {
      token = tokens.next();
    }
    return token != null;
  }

  @Override
  Node value(int depth) {
    if (yaml.isAlias()) {
      return alias();
    }
    if (details == null) {
      return unaliased(depth);
    }
    requireKnown(details.tag());
    String anchor = details.anchor();
    if (anchor == null) {
      return unaliased(depth);
    }
    anchors.put(anchor, OPEN);
    long before = size();
    Node node = unaliased(depth);
    // If a nested value reused the anchor's name, that later definition wins.
    anchors.replace(anchor, OPEN, new Anchored(node, size() - before));
    return node;
  }

  private Node unaliased(int depth) {
    Token token = tokens.current();
    if ((token == Token.STRING || token == Token.NUMBER)
        && !isMarkedAsText()
        && OCTAL_OR_DECIMAL.matcher(tokens.text()).matches()) {
      addSize(tokens.text().length() + 1L);
      return Node.octal(tokens.text(), location());
    }
    return super.value(depth);
  }

  /** A parser that Jackson made does not tell whether a scalar has quotes. */
  private boolean isMarkedAsText() {
    return details != null
        && (details.tag() == null
            ? !details.isPlain()
            : (STANDARD_TAG + "str").equals(details.tag()));
  }

  private Node alias() {
    if (details == null) {
      throw ReadFailure.syntax("has a YAML alias, which this parser does not resolve", location());
    }
    Anchored target = anchors.get(tokens.text());
    if (target == null) {
      throw invalid("an alias has no anchor before it");
    }
    if (target.size() == 0) {
      throw ReadFailure.syntax("has a YAML alias inside its own anchor", location());
    }
    // An alias counts as its expansion, or a few lines could stand for gigabytes.
    addSize(target.size());
    return new Node(target.node().value(), location());
  }

  /** Jackson drops tags, and would read {@code !env HOME} as the text {@code HOME}. */
  private void requireKnown(@Nullable String tag) {
    boolean known =
        tag == null
            || (tag.startsWith(STANDARD_TAG)
                && KNOWN_TAGS.contains(tag.substring(STANDARD_TAG.length())));
    if (!known) {
      throw ReadFailure.syntax(
          "has a YAML tag that is not supported; text that begins with ! needs quotes", location());
    }
  }

  @Override
  Map.Entry<String, Node> member(int depth) {
    String key = key();
    String anchor = details == null ? null : details.anchor();
    if (anchor != null) {
      anchors.put(anchor, new Anchored(new Node(key, null), key.length() + 1L));
    }
    boolean merge = key.equals("<<") && (details == null || details.isPlain());
    boolean octal = !isMarkedAsText() && OCTAL_OR_DECIMAL.matcher(key).matches();
    Map.Entry<String, Node> member = super.member(depth);
    if (merge) {
      merges.add(member);
    }
    return octal ? Node.octalMember(key, member.getValue()) : member;
  }

  /** A mapping's own keys win over merged ones, and an earlier merged mapping over a later. */
  @Override
  Node object(List<Map.Entry<String, Node>> written, @Nullable String location) {
    List<Map.Entry<String, Node>> members = written;
    if (!merges.isEmpty() && written.stream().anyMatch(merges::contains)) {
      Set<String> taken = new HashSet<>();
      written.stream().filter(m -> !merges.contains(m)).forEach(m -> taken.add(m.getKey()));
      members = new ArrayList<>();
      for (Map.Entry<String, Node> member : written) {
        if (!merges.remove(member)) {
          members.add(member);
        } else if (member.getValue().value() instanceof List<?> sources) {
          for (Object source : sources) {
            merge((Node) source, members, taken);
          }
        } else {
          merge(member.getValue(), members, taken);
        }
      }
    }
    Node node = super.object(members, location);
    mappings.put(node.value(), members);
    return node;
  }

  private void merge(Node source, List<Map.Entry<String, Node>> into, Set<String> taken) {
    List<Map.Entry<String, Node>> members = mappings.get(source.value());
    if (members == null) {
      throw ReadFailure.syntax("is not valid YAML: only mappings can be merged", source.location());
    }
    // A key that the source itself repeats stays repeated, so that it is reported.
    members.stream().filter(member -> !taken.contains(member.getKey())).forEach(into::add);
    members.forEach(member -> taken.add(member.getKey()));
  }

  private ReadFailure invalid(String cause) {
    return ReadFailure.syntax("is not valid YAML: " + cause, location());
  }
}
