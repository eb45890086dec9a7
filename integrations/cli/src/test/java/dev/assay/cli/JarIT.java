package dev.assay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar with nothing else on its class path. */
class JarIT {
  private static String run(int code, String... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx16m",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=US-ASCII",
                "-jar",
                System.getProperty("jar")));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(code);
    return output;
  }

  @Test
  void knowsItsVersion() throws Exception {
    assertThat(run(0, "--version").strip()).isEqualTo("assay " + System.getProperty("version"));
  }

  @Test
  void writesSourceAsUtf8(@TempDir Path folder) throws Exception {
    Path sample = Files.writeString(folder.resolve("boxes-1.json"), "{\"größe\":1}");
    assertThat(run(0, "infer", sample.toString())).contains("record Box(", "long größe");
  }

  @Test
  void readsWorkbooksWithWhatItHasOfPoi() throws Exception {
    assertThat(run(0, "infer", "../xlsx/src/test/workbooks/times-1904.xlsx"))
        .contains("record ", "LocalDate");
  }

  @Test
  void holdsTheLicencesOfItsLibraries() throws Exception {
    StringBuilder licences = new StringBuilder();
    try (ZipFile jar = new ZipFile(System.getProperty("jar"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith("META-INF/LICENSE")) {
          licences.append(new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    assertThat(licences)
        .contains("Anders Moeller", "Oliver Siegmar", "Apache POI", "Apache License");
  }

  @Test
  void checksAFileLargerThanItsHeap(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("sales.csv");
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("id,note\n");
      for (int i = 0; i < 200_000; i++) {
        out.write(i % 2 + "," + "x".repeat(200) + "\n");
      }
    }
    assertThat(run(1, "check", "-cp", "target/test-classes", CheckTest.SALE, file.toString()))
        .contains("200,000 records: 100,000 valid, 100,000 invalid")
        .doesNotContain("%");
  }
}
