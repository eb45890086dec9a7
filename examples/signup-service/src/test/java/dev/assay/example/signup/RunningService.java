package dev.assay.example.signup;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

/** The service on a free port, shared by the subclasses. */
@SpringBootTest(
    classes = SignupService.class,
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "server.address=127.0.0.1",
      "spring.main.banner-mode=off",
      "logging.level.root=warn"
    })
abstract class RunningService {
  @Value("http://127.0.0.1:${local.server.port}")
  String base;
}
