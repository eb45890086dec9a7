/**
 * Parses request bodies, forms, queries and single values in Spring MVC and WebFlux. The dependency
 * is the whole set-up.
 *
 * @serial exclude
 */
@NullMarked
package dev.assay.springboot;

import org.jspecify.annotations.NullMarked;
