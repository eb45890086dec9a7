package dev.assay.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonView;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.jackson.common.Mapper;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

class ViewTest {
  @Parseable
  record User(@JsonView(User.class) @Min(1) int level) {}

  private final ObjectMapper mapper = JsonMapper.builder().addModule(new AssayModule()).build();

  @Test
  void aViewIsRefusedAndNotIgnored() throws Exception {
    assertThat(mapper.readValue("{\"level\":1}", User.class)).isEqualTo(new User(1));
    assertThatThrownBy(
            () ->
                mapper.readerWithView(String.class).forType(User.class).readValue("{\"level\":1}"))
        .hasMessageContaining("@Derive");
  }

  interface Ranked {
    @JsonView(Ranked.class)
    int level();
  }

  @Parseable
  record Member(int level) implements Ranked {}

  @Parseable
  record Team(List<? extends User> users) {}

  @Test
  void aViewIsFoundOnAnInterfaceAndBehindAWildcard() {
    for (Class<?> type : List.of(Member.class, Team.class)) {
      assertThatThrownBy(() -> mapper.readerWithView(String.class).forType(type).readValue("{}"))
          .hasMessageContaining("@Derive");
    }
  }

  @Test
  void theStartersCopyLeavesAClassToJackson() throws Exception {
    ObjectMapper copy = (ObjectMapper) Mapper.of(mapper).excluding(User.class::equals);

    assertThat(copy.readValue("{\"level\":0}", User.class)).isEqualTo(new User(0));
    assertThatThrownBy(() -> mapper.readValue("{\"level\":0}", User.class))
        .isInstanceOf(InvalidValueException.class);
  }
}
