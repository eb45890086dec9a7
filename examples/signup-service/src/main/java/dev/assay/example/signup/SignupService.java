package dev.assay.example.signup;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. Assay needs no set-up here. */
@SpringBootApplication(proxyBeanMethods = false)
public final class SignupService {
  private SignupService() {}

  public static void main(String[] args) {
    SpringApplication.run(SignupService.class, args);
  }
}
