package dev.assay.tests.extending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Check;
import dev.assay.annotations.Context;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Transform;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Context reaches every kind of rule, from the parser, the validator and a patch. */
class ContextTest {
  record Tenant(String name) {}

  record Owned(@Context Tenant tenant) implements Predicate<String> {
    @Override
    public boolean test(String id) {
      return id.startsWith(tenant.name());
    }
  }

  record Qualified(@Context Tenant tenant) implements Transformer<String, String> {
    @Override
    public Result<String> apply(String id) {
      return Result.ok(tenant.name() + "/" + id);
    }
  }

  @Parseable
  @Derive(name = "FolderChange", partial = true)
  record Folder(@Refine(Owned.class) String id, Optional<Folder> parent) {
    @Check(code = "root")
    boolean isNoRoot(@Context Tenant tenant) {
      return !id.equals(tenant.name());
    }
  }

  @Parseable
  record Link(@Transform(Qualified.class) String target, @Flatten Folder folder) {
    @Check(code = "self")
    static boolean leadsAway(
        @Context Tenant tenant, String target, @Context Clock clock, Folder folder) {
      return !target.equals(folder.id());
    }
  }

  private static final Options ACME =
      Options.defaults().withContext(Tenant.class, new Tenant("acme"));

  @Test
  void parsing() {
    assertThat(
            Parsers.parse(Link.class, Input.form("target=b&id=acme/a"), ACME)
                .orElseThrow()
                .target())
        .isEqualTo("acme/b");
    assertThat(codes(Parsers.parse(Link.class, Input.form("target=a&id=acme/a"), ACME)))
        .containsExactly("self");
    assertThat(codes(Parsers.of(Link.class).with(ACME).parse(Input.form("target=a&id=other/a"))))
        .containsExactly("custom");
  }

  @Test
  void patchingANestedRecord() {
    Folder current = new Folder("acme/a", Optional.of(new Folder("acme/b", Optional.empty())));
    FolderChange change =
        Parsers.parse(FolderChange.class, Input.form("parent.id=acme"), ACME).orElseThrow();
    assertThat(change.applyTo(current, ACME).issues())
        .extracting(issue -> issue.path() + ":" + issue.code())
        .containsExactly("parent:root");
    assertThatThrownBy(() -> change.applyTo(current)).hasMessageContaining("withContext");
  }

  @Parseable
  @Derive(name = "ChainChange", partial = true)
  record Chain(Optional<Chain> next, int low, int high) {
    static int checks;

    Chain {
      if (next.filter(inner -> inner.low() > inner.high()).isPresent()) {
        throw new ArithmeticException("relies on a valid inner record");
      }
    }

    @Check(code = "order")
    boolean isOrdered() {
      checks++;
      return low <= high;
    }
  }

  @Test
  void aDeepPatchValidatesEachRecordOnce() {
    String json =
        "{\"low\":1,\"high\":2,\"next\":".repeat(49) + "{\"low\":1,\"high\":2}" + "}".repeat(49);
    ChainChange change = Parsers.parse(ChainChange.class, Input.json(json)).orElseThrow();
    Chain.checks = 0;
    assertThat(change.applyTo(new Chain(Optional.empty(), 0, 0)).isOk()).isTrue();
    assertThat(Chain.checks).isEqualTo(50);
  }

  @Test
  void aConstructorThatFailsOnAnInvalidInnerRecordGivesThatRecordsIssues() {
    ChainChange change =
        Parsers.parse(ChainChange.class, Input.form("next.low=2&next.high=1")).orElseThrow();
    assertThat(change.applyTo(new Chain(Optional.empty(), 0, 0)).issues())
        .extracting(issue -> issue.path() + ":" + issue.code())
        .containsExactly("next:order");
  }

  @Test
  void aValueWinsOverALookupAndAnEarlierLookupOverALater() {
    Options looked =
        Options.defaults()
            .withContextLookup(type -> type == Tenant.class ? new Tenant("first") : null)
            .withContextLookup(type -> type == String.class ? "text" : new Tenant("second"));
    assertThat(looked.context(Tenant.class).name()).isEqualTo("first");
    assertThat(looked.withMaxDepth(3).context(String.class)).isEqualTo("text");
    assertThat(looked.withContext(Tenant.class, new Tenant("set")).context(Tenant.class).name())
        .isEqualTo("set");
  }

  @Test
  void aLookupIsAskedOnlyForWhatARuleNeeds() {
    List<Class<?>> asked = new ArrayList<>();
    Options looked =
        Options.defaults()
            .withContextLookup(
                type -> {
                  asked.add(type);
                  return null;
                });
    assertThat(Primitives.any().list().parse(Input.json("[1,2]"), looked).orElseThrow()).hasSize(2);
    assertThat(asked).isEmpty();
  }

  @Test
  void theClockIsOneSetting() {
    Clock fixed = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    assertThat(ACME.withContext(Clock.class, fixed).clock()).isSameAs(fixed);
    assertThat(ACME.withClock(fixed).context(Clock.class)).isSameAs(fixed);
  }

  private static List<String> codes(Result<?> result) {
    return result.issues().stream().map(Issue::code).toList();
  }
}
