package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;
import org.springframework.util.ClassUtils;

/** Without this, a change to the POM could make these tests run on Spring Boot 4 a second time. */
class VersionsTest {
  @Test
  void theTestsRunOnBoot3WithoutJackson3() {
    assertThat(SpringBootVersion.getVersion()).startsWith("3.5.");
    assertThat(ClassUtils.isPresent("tools.jackson.databind.ObjectMapper", null)).isFalse();
  }
}
