package dev.assay.example.webhook;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.function.Consumer;

/** Applies the events that it knows, passes on those that it does not, and reports what is new. */
final class Receiver {
  private final Directory directory;
  private final Consumer<String> downstream;
  private final Parser<Event> parser;

  Receiver(Directory directory, Consumer<Issue> driftLog, Consumer<String> downstream) {
    this.directory = directory;
    this.downstream = downstream;
    Options options = Options.defaults().withWarnings(driftLog);
    parser = Parsers.of(Event.class).with(options).flatMap(this::apply);
  }

  private Result<Event> apply(Event event) {
    if (event instanceof Event.Created created) {
      return directory.create(created.user()).map(user -> event);
    }
    if (event instanceof Event.Updated updated) {
      return directory.update(updated.userId(), updated.changes()).map(user -> event);
    }
    if (event instanceof Event.Deleted deleted) {
      return directory.delete(deleted.userId()).map(user -> event);
    }
    downstream.accept(EventEncoder.INSTANCE.toJson(event));
    return Result.ok(event);
  }

  /** An event with issues changes nothing. */
  Result<Event> receive(String json) {
    return parser.parse(Input.json(json));
  }
}
