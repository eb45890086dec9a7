/** A service where people sign up, through a JSON API or on a page. */
@NullMarked
package dev.assay.example.signup;

import org.jspecify.annotations.NullMarked;
