package dev.assay.processor.lower;

import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.List;

/**
 * All that happens to one value: its type is read, and then each step wraps what came before.
 *
 * @param use the value's place in a declaration
 * @param parts the pipelines of the type's {@link TypeModel#children() children}
 */
public record Pipeline(TypeUse use, List<Pipeline> parts, List<Step> steps) {
  /** Lowers a type use and all below it. */
  public static Pipeline of(TypeUse use) {
    return Lowering.lower(use, List.of());
  }

  public TypeModel model() {
    return use.typeModel();
  }

  public TypeName type() {
    return use.type();
  }

  /** Returns the pipeline of one of the type's children. */
  @SuppressWarnings("ReferenceEquality") // A map's key and value may be equal, yet are two places.
  public Pipeline part(TypeUse child) {
    return parts.stream().filter(part -> part.use == child).findFirst().orElseThrow();
  }

  /** Gives the type to one visitor, and then each step to the other. */
  public <R> R fold(TypeModel.Visitor<R> types, Step.Visitor<R> visitor) {
    return foldSteps(model().accept(types), visitor);
  }

  /** Like {@link #fold}, for a value that has been read in some other way. */
  public <R> R foldSteps(R read, Step.Visitor<R> visitor) {
    R result = read;
    for (Step step : steps) {
      result = step.accept(visitor, result);
    }
    return result;
  }

  /** Applies the normalisers to a value, at build time. */
  public Object normalise(Object value) {
    Object normal = value;
    for (Step.Normalise step : steps(Step.Normalise.class)) {
      normal = step.call().invoke().apply(normal);
    }
    return normal;
  }

  /** Returns the steps of one kind. */
  public <S extends Step> List<S> steps(Class<S> kind) {
    return steps.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
