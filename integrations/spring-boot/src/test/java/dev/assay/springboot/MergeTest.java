package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MergeTest extends ServerTest {
  @Test
  void aPatchIsToBlameOnlyForTheKeysThatItSets() {
    assertThat(post("/merge/1", "{'seats':-4}").issues()).containsExactly("#/seats too_small");
    assertThat(post("/merge/1", "{'owner':null}").issues()).containsExactly("#/owner required");
    assertThat(post("/merge/0", "{'owner':'bo'}").status()).isEqualTo(500);
  }
}
