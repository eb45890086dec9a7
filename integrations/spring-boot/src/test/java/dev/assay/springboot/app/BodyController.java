package dev.assay.springboot.app;

import com.fasterxml.jackson.annotation.JsonView;
import dev.assay.InvalidInputException;
import dev.assay.Result;
import dev.assay.springboot.app.Model.Command;
import dev.assay.springboot.app.Model.Envelope;
import dev.assay.springboot.app.Model.Event;
import dev.assay.springboot.app.Model.Item;
import dev.assay.springboot.app.Model.Note;
import dev.assay.springboot.app.Model.Page;
import dev.assay.springboot.app.Model.Payment;
import dev.assay.springboot.app.Model.Plain;
import dev.assay.springboot.app.Model.Tree;
import dev.assay.springboot.app.Model.Viewed;
import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Each method answers with the text of what it was given. */
@RestController
public class BodyController {
  @PostMapping("/item")
  String item(@RequestBody Item item) {
    return "" + item;
  }

  @PostMapping("/list")
  String list(@RequestBody List<? extends Item> items) {
    return "" + items;
  }

  @PostMapping("/set")
  String set(@RequestBody Set<Item> items) {
    return "" + items;
  }

  @PostMapping("/array")
  String array(@RequestBody Item[] items) {
    return "" + List.of(items);
  }

  @PostMapping("/deque")
  String deque(@RequestBody Deque<Item> items) {
    return "" + items;
  }

  @PostMapping("/map")
  String map(@RequestBody Map<String, List<Item>> items) {
    return "" + items;
  }

  @PostMapping("/page")
  String page(@RequestBody Page<Item> page) {
    return "" + page;
  }

  @PostMapping("/pages")
  String pages(@RequestBody Page<Item>[] pages) {
    return "" + pages[0];
  }

  @PostMapping("/optional")
  String optional(@RequestBody Optional<Item> item) {
    return "" + item;
  }

  @PostMapping("/nullable")
  String nullable(@RequestBody(required = false) Item item) {
    return "" + item;
  }

  @PostMapping("/entity")
  String entity(HttpEntity<List<Item>> entity) {
    return "" + entity.getBody();
  }

  @PostMapping("/result")
  String result(@RequestBody Result<Item> item) {
    return show(item);
  }

  @PostMapping("/result-optional")
  String resultOptional(@RequestBody Result<Optional<Item>> item) {
    return show(item);
  }

  @PostMapping("/or-else-throw")
  String orElseThrow(@RequestBody Result<List<Item>> items) {
    return "" + items.orElseThrow();
  }

  @PostMapping("/errors")
  String errors(@RequestBody Item item, BindingResult errors) {
    return item + " " + errors.getFieldErrors();
  }

  @PostMapping(path = "/part", consumes = "multipart/form-data")
  String part(@RequestPart Item item) {
    return "" + item;
  }

  @PostMapping("/payment")
  String payment(@RequestBody Payment payment) {
    return "" + payment;
  }

  @PostMapping("/tree")
  String tree(@RequestBody Tree tree) {
    return "" + tree;
  }

  @PostMapping("/note")
  Note note(@RequestBody Note note) {
    return note;
  }

  @PostMapping("/envelope")
  String envelope(@RequestBody Envelope envelope) {
    return "" + envelope;
  }

  @PostMapping("/viewed")
  String viewed(@JsonView(String.class) @RequestBody Viewed viewed) {
    return "" + viewed;
  }

  @PostMapping("/event")
  String event(@RequestBody Event event) {
    return "" + event;
  }

  @PostMapping("/command")
  String command(@RequestBody Command command) {
    return "" + command;
  }

  @PostMapping("/resource")
  String resource(@RequestBody InputStreamResource body) throws IOException {
    return "" + body.getContentAsByteArray().length;
  }

  @PostMapping("/plain")
  String plain(@RequestBody Plain plain) {
    return "" + plain;
  }

  @GetMapping(path = "/stored", produces = "application/json")
  Note stored() {
    return new Note("x");
  }

  static String show(Result<?> result) {
    return result.fold(value -> "ok " + value, issues -> "err " + issues);
  }

  abstract static class Crud<T> {
    @PostMapping
    String create(@RequestBody List<T> values) {
      return "" + values;
    }
  }

  @RestController
  @RequestMapping("/inherited")
  static class Items extends Crud<Item> {}

  @RestController
  static class OwnHandler {
    @PostMapping("/own-handler")
    String item(@RequestBody Item item) {
      return "" + item;
    }

    @ExceptionHandler
    ResponseEntity<String> invalid(InvalidInputException e) {
      return ResponseEntity.status(422).body("" + e.issues().summary().keySet());
    }
  }

  @RestController
  static class SpringHandler {
    @PostMapping("/spring-handler")
    String item(@RequestBody Item item) {
      return "" + item;
    }
  }

  @RestControllerAdvice(assignableTypes = SpringHandler.class)
  static class ProblemDetails extends ResponseEntityExceptionHandler {
    @Override
    protected ResponseEntity<Object> createResponseEntity(
        Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
      ((ProblemDetail) body).setTitle("Ours");
      return super.createResponseEntity(body, headers, status, request);
    }
  }
}
