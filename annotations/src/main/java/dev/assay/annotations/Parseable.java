package dev.assay.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a parser and a validator for a record, or for a sealed interface of records. An enum
 * needs it only to set its {@link #naming}.
 *
 * <pre>{@code
 * @Parseable(naming = Naming.SNAKE_CASE, encodable = true)
 * record Signup(@Email String email, @Min(18) int age, Optional<String> nickName) {}
 * }</pre>
 *
 * <p>For {@code Signup}, the same package gains {@code SignupParser}, {@code SignupValidator} and
 * an entry in {@code Parsers}. Records declared inside the type, and the members of a union, are
 * covered too, and take its {@link #naming}, {@link #unknown}, {@link #nullable} and {@link
 * #encodable} unless they carry their own annotation. Private records, and records declared inside
 * a method, are not supported. What is not written here comes from the {@link PackageDefaults}, if
 * there are any.
 */
@Target(TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Parseable {
  /** {@return how Java names are spelled in the input} */
  Naming naming() default Naming.AS_DECLARED;

  /** {@return what happens to keys that name no component} */
  Unknown unknown() default Unknown.DROP;

  /** {@return the kind of value that the record is read from} */
  Shape shape() default Shape.OBJECT;

  /**
   * {@return the key whose value picks the member of a sealed interface} The key may stand anywhere
   * in the object. A member's tag is its {@link Name}, else its simple name under {@link #naming}.
   */
  String discriminator() default "";

  /**
   * {@return whether a sealed interface is read as the first member that parses} Nested members are
   * tried in declaration order, others in {@code permits} order.
   */
  boolean untagged() default false;

  /**
   * {@return the key under which a member stands, beside the {@link #discriminator}} It reads
   * {@code {"type": "circle", "data": {...}}}. Members may then have any {@link #shape}, and one
   * without components needs no content.
   */
  String content() default "";

  /**
   * {@return whether a member stands under its tag, as in {@code {"circle": {...}}}} Members may
   * have any {@link #shape}. One without components is also read from its bare tag, and written so.
   */
  boolean wrapped() default false;

  /** {@return the tag to assume where the {@link #discriminator} is missing} */
  String defaultTag() default "";

  /**
   * {@return what a union's tags or an enum's names are} With {@code int.class} or {@code
   * boolean.class} they are numbers or booleans, and each needs a name such as {@code @Name("1")}.
   */
  Class<?> tagType() default String.class;

  /**
   * {@return whether references may be absent or null, as in Jakarta Validation} If so, only {@code
   * NotNull}, {@link NotBlank}, {@link NotEmpty} or {@link Required} makes one mandatory. A record
   * with Jakarta constraints must state its choice.
   */
  boolean nullable() default false;

  /**
   * {@return whether the type gets an encoder too, which writes what the parser reads} For {@code
   * Signup} that is {@code SignupEncoder}. Every record or union in it must be encodable as well,
   * and every transformer a {@code Codec}. An enum can be written without this.
   */
  boolean encodable() default false;

  /**
   * {@return the stem of the generated classes' names, or empty for the type's own name} {@code
   * "SignupInput"} gives {@code SignupInputParser} and {@code SignupInputValidator}.
   */
  String generatedName() default "";

  /**
   * {@return transformers, each of which applies wherever its result type stands in the covered
   * types} That includes type arguments and map keys. A {@link Transform} on the spot wins.
   */
  Class<?>[] transforms() default {};
}
