package dev.assay.springboot.existing;

import dev.assay.springboot.existing.Requests.Line;
import dev.assay.springboot.existing.Requests.Mixed;
import dev.assay.springboot.existing.Requests.Note;
import dev.assay.springboot.existing.Requests.Order;
import dev.assay.springboot.existing.Requests.Own;
import dev.assay.springboot.existing.Requests.Search;
import dev.assay.springboot.existing.Requests.Upload;
import jakarta.validation.Valid;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** A service that was written for Jackson and Hibernate Validator. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class ExistingApp {
  /** Counts its calls, as a rule with side effects would notice them. */
  @Component
  public static final class Directory {
    public final AtomicInteger calls = new AtomicInteger();

    boolean has(String login) {
      calls.incrementAndGet();
      return "root".equals(login);
    }
  }

  @PostMapping("/order")
  Order order(@Valid @RequestBody Order order) {
    if (order.tags() != null) {
      order.tags().remove("b");
    }
    return order;
  }

  @PostMapping("/lines")
  List<Line> lines(@RequestBody List<@Valid Line> lines) {
    lines.sort(Comparator.comparing(Line::itemSku));
    return lines;
  }

  @PostMapping("/event")
  List<String> classes(@RequestBody Requests.Event event) {
    return Stream.of(List.of(event.value()), event.data().values(), event.others().values())
        .flatMap(Collection::stream)
        .map(value -> value.getClass() + " " + value)
        .toList();
  }

  @PostMapping("/entity")
  String entity(HttpEntity<Note> entity) {
    return String.valueOf(entity.getBody());
  }

  @RequestMapping({"/search", "/shops/{shop}/search"})
  String search(@Valid Search search) {
    return search.toString();
  }

  @PostMapping("/upload")
  String upload(@Valid @ModelAttribute Upload upload) {
    return upload.title()
        + " "
        + upload.file().getSize()
        + " "
        + (upload.more() == null ? 0 : upload.more().size());
  }

  @PostMapping("/draft")
  Line draft(@RequestBody Line unchecked) {
    return unchecked;
  }

  @PostMapping("/warnings")
  String warnings(@Valid @RequestBody Line kept, BindingResult errors) {
    return kept + " " + errors.getErrorCount();
  }

  @PostMapping("/mixed")
  String mixed(@Valid @RequestBody Mixed mixed) {
    return mixed.toString();
  }

  @PostMapping("/own")
  String own(@RequestBody Own own) {
    return own.toString();
  }

  @ExceptionHandler
  ResponseEntity<String> invalid(MethodArgumentNotValidException e) {
    return ResponseEntity.status(422)
        .body(
            e.getFieldErrors().stream()
                .map(
                    error ->
                        error.getField() + " " + error.getCode() + " " + error.getDefaultMessage())
                .sorted()
                .toList()
                .toString());
  }

  @ExceptionHandler
  ResponseEntity<String> invalidItems(HandlerMethodValidationException e) {
    return ResponseEntity.status(422).body("items " + e.getAllErrors().size());
  }

  @ExceptionHandler
  ResponseEntity<String> unreadable(HttpMessageNotReadableException e) {
    return ResponseEntity.status(400).body(e.getMostSpecificCause().getClass().getSimpleName());
  }
}
