package dev.assay.processor.model;

import dev.assay.spi.Rule;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A call of the runtime's {@code spi}. It is both written into generated code and made at build
 * time, so a rule has one definition.
 *
 * @param target the {@code Class} of a static method, or the call whose result is the receiver
 * @param method its name, which with the arguments' types must leave one method
 * @param arguments strings, boxes, classes, enum constants, calls, and arrays of strings or ints
 */
public record Call(Object target, String method, List<Object> arguments) {
  public static Call of(Class<?> owner, String method, Object... arguments) {
    return new Call(owner, method, List.of(arguments));
  }

  /** Returns a call on the result of this one. */
  public Call then(String next, Object... more) {
    return new Call(this, next, List.of(more));
  }

  /** Makes the call, with {@code leading} before its own arguments. */
  public Object invoke(Object... leading) {
    Object receiver = target instanceof Call call ? call.invoke() : null;
    Class<?> owner = target instanceof Class<?> type ? type : Rule.class;
    Object[] values =
        Stream.concat(Stream.of(leading), arguments.stream())
            .map(value -> value instanceof Call call ? call.invoke() : value)
            .toArray();
    for (Method candidate : owner.getMethods()) {
      if (candidate.getName().equals(method) && accepts(candidate, values)) {
        try {
          return candidate.invoke(receiver, values);
        } catch (IllegalAccessException | InvocationTargetException e) {
          throw new IllegalStateException(candidate + " failed", e);
        }
      }
    }
    throw new IllegalStateException(owner.getName() + " has no such " + method);
  }

  private static boolean accepts(Method candidate, Object[] values) {
    MethodType boxed = MethodType.methodType(void.class, candidate.getParameterTypes()).wrap();
    return boxed.parameterCount() == values.length
        && IntStream.range(0, values.length)
            .allMatch(i -> boxed.parameterType(i).isInstance(values[i]));
  }
}
