package dev.assay.springboot;

import org.springframework.validation.BindingResult;

/** Carries errors out of a reader, to be thrown as the exception of Spring MVC or of WebFlux. */
final class BindingFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient BindingResult errors;

  BindingFailedException(BindingResult errors) {
    super(null, null, false, false);
    this.errors = errors;
  }

  BindingResult errors() {
    return errors;
  }
}
