package dev.assay.processor.model;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A call of the runtime's {@code spi}. It is both written into generated code and made at build
 * time, so a rule has one definition.
 *
 * <p>The method is given by reference, as in {@code Call.of(Rules::size, 1, 9)}, so the compiler
 * checks its name and its arguments. The references are serializable only because that is how Java
 * reveals which method one stands for.
 *
 * @param <T> what the call gives
 */
public final class Call<T> {
  /** A method without parameters. */
  public interface Method0<T> extends Serializable {
    T call();
  }

  /** A method of one parameter. */
  public interface Method1<A, T> extends Serializable {
    T call(A a);
  }

  /** A method of two parameters. */
  public interface Method2<A, B, T> extends Serializable {
    T call(A a, B b);
  }

  /** A method of three parameters. */
  public interface Method3<A, B, C, T> extends Serializable {
    T call(A a, B b, C c);
  }

  /** A method of four parameters. */
  public interface Method4<A, B, C, D, T> extends Serializable {
    T call(A a, B b, C c, D d);
  }

  /** A method of five parameters. */
  public interface Method5<A, B, C, D, E, T> extends Serializable {
    T call(A a, B b, C c, D d, E e);
  }

  private final Object target;
  private final String method;
  private final List<Object> arguments;
  private final Supplier<T> action;

  private Call(Object target, String method, List<Object> arguments, Supplier<T> action) {
    this.target = target;
    this.method = method;
    this.arguments = arguments;
    this.action = action;
  }

  public static <T> Call<T> of(Method0<T> method) {
    return staticCall(method, List.of(), method::call);
  }

  public static <A, T> Call<T> of(Method1<A, T> method, A a) {
    return staticCall(method, List.of(a), () -> method.call(a));
  }

  public static <A, B, T> Call<T> of(Method2<A, B, T> method, A a, B b) {
    return staticCall(method, List.of(a, b), () -> method.call(a, b));
  }

  public static <A, B, C, T> Call<T> of(Method3<A, B, C, T> method, A a, B b, C c) {
    return staticCall(method, List.of(a, b, c), () -> method.call(a, b, c));
  }

  public static <A, B, C, D, T> Call<T> of(Method4<A, B, C, D, T> method, A a, B b, C c, D d) {
    return staticCall(method, List.of(a, b, c, d), () -> method.call(a, b, c, d));
  }

  public static <A, B, C, D, E, T> Call<T> of(
      Method5<A, B, C, D, E, T> method, A a, B b, C c, D d, E e) {
    return staticCall(method, List.of(a, b, c, d, e), () -> method.call(a, b, c, d, e));
  }

  /** Returns a call that takes a value of the type, which is left out of its arguments. */
  public static <V> Call<UnaryOperator<Object>> onValue(Class<V> type, Method1<V, V> method) {
    return staticCall(method, List.of(), () -> value -> method.call(type.cast(value)));
  }

  /** Like {@link #onValue(Class, Method1)}, with one more argument after the value. */
  public static <V, B> Call<UnaryOperator<Object>> onValue(
      Class<V> type, Method2<V, B, V> method, B b) {
    return staticCall(method, List.of(b), () -> value -> method.call(type.cast(value), b));
  }

  /** Returns a call whose argument is the result of this one. */
  public <R> Call<R> into(Method1<T, R> outer) {
    return staticCall(outer, List.of(this), () -> outer.call(invoke()));
  }

  /** Returns a call whose first argument is the result of this one. */
  public <B, C, R> Call<R> into(Method3<T, B, C, R> outer, B b, C c) {
    return staticCall(outer, List.of(this, b, c), () -> outer.call(invoke(), b, c));
  }

  /** Returns a call of an instance method on the result of this one. */
  public <B, R> Call<R> then(Method2<T, B, R> next, B b) {
    return new Call<>(
        this, reveal(next).getImplMethodName(), List.of(b), () -> next.call(invoke(), b));
  }

  /** The {@code Class} of a static method, or the call whose result is the receiver. */
  public Object target() {
    return target;
  }

  public String method() {
    return method;
  }

  /** Strings, boxes, classes, enum constants, calls, and arrays of strings or ints. */
  public List<Object> arguments() {
    return arguments;
  }

  /** Makes the call. */
  public T invoke() {
    return action.get();
  }

  private static <T> Call<T> staticCall(
      Serializable reference, List<Object> arguments, Supplier<T> action) {
    SerializedLambda method = reveal(reference);
    try {
      Class<?> owner = Class.forName(method.getImplClass().replace('/', '.'));
      return new Call<>(owner, method.getImplMethodName(), arguments, action);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static SerializedLambda reveal(Serializable reference) {
    try {
      Method writeReplace = reference.getClass().getDeclaredMethod("writeReplace");
      writeReplace.setAccessible(true);
      SerializedLambda method = (SerializedLambda) writeReplace.invoke(reference);
      if (method.getImplMethodName().startsWith("lambda$")) {
        // The compiler also makes a lambda of a reference that spreads arguments into varargs.
        throw new IllegalArgumentException("Give a method reference, and an array for its varargs");
      }
      return method;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Call<?> that
        && target.equals(that.target)
        && method.equals(that.method)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(target, method, arguments);
  }
}
