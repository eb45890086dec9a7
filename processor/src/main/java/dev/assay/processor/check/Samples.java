package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Location;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses defaults and examples, each from the kind of input that the runtime gives a default. */
final class Samples {
  /**
   * What became of a text.
   *
   * @param issue the first reason why it is not valid, or null if none is known
   * @param rule the constraint that gave that issue, or null if none did
   */
  record Outcome(@Nullable Object value, @Nullable Issue issue, @Nullable String rule) {
    static Outcome accepted() {
      return new Outcome(Evaluator.unknown(), null, null);
    }
  }

  /** The text is the developer's own, so issues may repeat it. */
  private static final Options STRICT = Options.defaults().withEcho(Echo.ALL);

  private final Context context;
  private final Map<ClassName, Boolean> readable = new HashMap<>();
  private final Map<Location, Outcome> defaults = new HashMap<>();

  /** The components whose defaults are being read, each for the one before it. */
  private final List<Location> filling = new ArrayList<>();

  private final Set<Location> endless = new HashSet<>();

  Samples(Context context) {
    this.context = context;
  }

  Outcome read(String text, TypeUse typeUse) {
    return read(text, typeUse, Evaluator.Bindings.NONE);
  }

  Outcome read(String text, TypeUse typeUse, Evaluator.Bindings bindings) {
    // For a type with errors it is not even known whether the text is JSON.
    if (typeUse.core().typeModel() instanceof TypeModel.ParseableType nested
        && context.scope().isSource(nested.name())
        && modelOf(nested.name()) == null) {
      return Outcome.accepted();
    }
    Evaluator evaluator = new Evaluator(this, context);
    Parser<Object> parser = Evaluator.parser(in -> evaluator.read(typeUse, bindings, in));
    Result<Object> result =
        typeUse.isJson(text)
            ? parser.parse(Input.json(text), STRICT)
            : parser.parse(Input.of(text), STRICT.withCoercion(true));
    return result instanceof Result.Ok<Object> ok
        ? new Outcome(ok.value(), null, null)
        : new Outcome(Evaluator.unknown(), result.issues().get(0), evaluator.brokenRule());
  }

  /**
   * Reads each default once and on its own, so that its errors are not blamed on defaults that
   * contain it.
   */
  Outcome defaultOf(ComponentModel component, String text) {
    Location location = component.location();
    int earlier = filling.indexOf(location);
    if (earlier >= 0) {
      endless.addAll(filling.subList(earlier, filling.size()));
      return Outcome.accepted();
    }
    Outcome outcome = defaults.get(location);
    if (outcome == null) {
      filling.add(location);
      try {
        outcome = read(text, component.typeUse());
      } finally {
        filling.remove(location);
      }
      defaults.put(location, outcome);
    }
    return outcome;
  }

  /** Returns whether reading a component's default has come back to that default. */
  boolean isEndless(ComponentModel component) {
    return endless.contains(component.location());
  }

  /** Returns the model to read a type by, or null if it is compiled or has errors of its own. */
  @Nullable Declaration modelOf(ClassName type) {
    Declaration declaration = context.scope().declaration(type).orElse(null);
    return declaration != null && readable.computeIfAbsent(type, key -> isReadable(declaration))
        ? declaration
        : null;
  }

  private boolean isReadable(Declaration declaration) {
    return Checker.isSound(declaration, context.scope())
        && !context.hasErrorAt(declaration.location())
        && !(declaration instanceof RecordModel record
            && record.components().stream().anyMatch(this::hidesKeys));
  }

  /** Returns whether an error leaves it open which keys a component takes. */
  private boolean hidesKeys(ComponentModel component) {
    return switch (component.role()) {
      case KEYED, IGNORED -> false;
      case REST -> context.hasErrorAt(component.location());
      case FLATTENED ->
          context.hasErrorAt(component.location()) || FlattenRules.isEndless(component, context);
    };
  }
}
