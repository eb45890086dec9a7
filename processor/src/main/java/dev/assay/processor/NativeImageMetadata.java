package dev.assay.processor;

import dev.assay.processor.model.GeneratedNames;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Tells GraalVM what {@code forType} and the runtime reach by reflection for one parseable type.
 */
final class NativeImageMetadata {
  private NativeImageMetadata() {}

  /** Each type has a file of its own, so that an incremental build need not see the others. */
  static void write(Filer filer, TypeElement origin, GeneratedNames names) {
    String type = names.type().reflectionName();
    List<String> entries = new ArrayList<>();
    names.all().forEach(generated -> entries.add(entry(type, generated.reflectionName(), "")));
    entries.add(entry(type, type, members(origin)));
    entries.add(entry(type, type + "[]", ""));
    String path = "META-INF/native-image/dev.assay.generated/" + type + "/reflect-config.json";
    try (OutputStream file =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", path, origin).openOutputStream()) {
      file.write(("[\n" + String.join(",\n", entries) + "\n]\n").getBytes(StandardCharsets.UTF_8));
    } catch (FilerException written) {
      // A type that was read again in a later round has its file already.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sets compare records by their fields, and a tree reads a record by its accessors. */
  private static String members(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD) {
      return type.getKind() == ElementKind.ENUM ? ", \"allPublicFields\": true" : "";
    }
    String accessors =
        type.getRecordComponents().stream()
            .map(
                component ->
                    ", {\"name\": \"" + component.getSimpleName() + "\", \"parameterTypes\": []}")
            .collect(Collectors.joining());
    return ", \"allDeclaredFields\": true, \"allRecordComponents\": true,"
        + " \"methods\": [{\"name\": \"equals\", \"parameterTypes\": [\"java.lang.Object\"]}"
        + accessors
        + "]";
  }

  /** The condition keeps the classes of a type that nothing uses out of the image. */
  private static String entry(String condition, String name, String members) {
    return "  {\"condition\": {\"typeReachable\": \""
        + condition
        + "\"}, \"name\": \""
        + name
        + "\""
        + members
        + "}";
  }
}
