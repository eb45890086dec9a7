package dev.assay.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs targets one after another, each in its own JVM, and stops at the first finding. */
public final class Fuzz {
  private Fuzz() {}

  /** Takes the module's folder, the seconds for each target, and their names between commas. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path module = Path.of(arguments[0]);
    for (String target : arguments[2].split(",", -1)) {
      Path corpus = Files.createDirectories(module.resolve("target/corpus").resolve(target));
      Path findings = Files.createDirectories(module.resolve("target/findings").resolve(target));
      List<String> seeds = Files.readAllLines(module.resolve("seeds").resolve(target + ".txt"));
      for (int i = 0; i < seeds.size(); i++) {
        Files.writeString(corpus.resolve("seed-" + i), seeds.get(i).replace("<LF>", "\n"));
      }
      System.out.println("Fuzzing " + target);
      int status =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx512m",
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  "com.code_intelligence.jazzer.Jazzer",
                  "--target_class=dev.assay.fuzz." + target + "Target",
                  "--instrumentation_includes=dev.assay.**",
                  "--reproducer_path=" + findings,
                  "-artifact_prefix=" + findings + File.separator,
                  "-max_total_time=" + arguments[1],
                  "-max_len=2048",
                  "-timeout=60",
                  corpus.toString())
              .inheritIO()
              .start()
              .waitFor();
      if (status != 0) {
        throw new IllegalStateException(target + " failed; its input is in " + findings);
      }
    }
  }
}
