/**
 * The vocabulary for describing valid input. Start with {@link dev.assay.annotations.Parseable}.
 *
 * <h2 id="placement">Placement and order</h2>
 *
 * <p>An annotation before a record component applies to the component: the array of {@code
 * String[]}, the content of an {@code Optional} or a {@code Patch}. On a type argument it applies
 * to that argument, at any depth. One that does not fit its type is a compile error.
 *
 * <p>The order of writing never matters. A value is read, then normalised, then checked by the
 * built-in constraints, and by user code only if those pass. A validator normalises nothing and
 * applies the checks only.
 *
 * <h2 id="messages">Messages</h2>
 *
 * <p>Every constraint takes a template, such as {@code message = "needs {min} or more"}. Its
 * placeholders are the params. They are checked at compile time and filled once, so input
 * is never read as a template, and an {@code {actual}} that is withheld prints as {@code ***}. A
 * placeholder with a dot, such as {@code {my.key}}, is a key of the {@code AssayMessages} resource
 * bundle.
 */
package dev.assay.annotations;
