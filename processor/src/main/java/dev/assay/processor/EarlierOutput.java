package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import dev.assay.spi.Generated;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** What an earlier build left in this build's output folders. Looking at it loads no class. */
final class EarlierOutput {
  private final Filer filer;

  EarlierOutput(Filer filer) {
    this.filer = filer;
  }

  /** Returns the source that Assay generated under this name, or nothing. */
  String source(ClassName name) {
    try (InputStream file = sourceFile(name).openInputStream()) {
      String text = new String(file.readAllBytes(), StandardCharsets.US_ASCII);
      return text.contains(Generated.class.getName()) ? text : "";
    } catch (IOException | IllegalArgumentException absent) {
      return "";
    }
  }

  boolean hasClass(ClassName name) {
    try {
      classFile(name).openInputStream().close();
      return true;
    } catch (IOException | IllegalArgumentException absent) {
      return false;
    }
  }

  /** Returns whether there is a class that was compiled from exactly this source. */
  boolean isCompiled(ClassName name, String source) {
    try {
      return source(name).equals(source)
          && classFile(name).getLastModified() > sourceFile(name).getLastModified();
    } catch (IOException | IllegalArgumentException absent) {
      return false;
    }
  }

  private FileObject sourceFile(ClassName name) throws IOException {
    return filer.getResource(
        StandardLocation.SOURCE_OUTPUT, name.packageName(), name.simpleName() + ".java");
  }

  private FileObject classFile(ClassName name) throws IOException {
    return filer.getResource(
        StandardLocation.CLASS_OUTPUT, name.packageName(), name.simpleName() + ".class");
  }
}
