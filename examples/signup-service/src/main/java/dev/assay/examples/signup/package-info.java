/** A service where people sign up, through a JSON API or on a page. */
@NullMarked
package dev.assay.examples.signup;

import org.jspecify.annotations.NullMarked;
