/**
 * What the Jackson 2 module, the Jackson 3 module and the Spring Boot starter share. It is no API:
 * only Assay's modules and generated code call it.
 *
 * <p>Both versions of Jackson are optional. Only the classes named {@code Jackson2...} and {@code
 * Jackson3...} refer to one, and none of them is loaded unless a mapper of its version is given.
 *
 * @serial exclude
 */
@NullMarked
package dev.assay.jackson.common;

import org.jspecify.annotations.NullMarked;
