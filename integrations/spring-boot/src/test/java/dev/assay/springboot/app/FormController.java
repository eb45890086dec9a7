package dev.assay.springboot.app;

import static dev.assay.springboot.app.BodyController.show;

import dev.assay.Result;
import dev.assay.springboot.app.Model.Bean;
import dev.assay.springboot.app.Model.Lookup;
import dev.assay.springboot.app.Model.Note;
import dev.assay.springboot.app.Model.Payment;
import dev.assay.springboot.app.Model.Search;
import dev.assay.springboot.app.Model.Sku;
import dev.assay.springboot.app.Model.Speed;
import dev.assay.springboot.app.Model.Wrapper;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.method.annotation.MvcUriComponentsBuilder;

/** Each method answers with the text of what it was given. */
@RestController
public class FormController {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Current {}

  @GetMapping("/search")
  String search(Search search) {
    return "" + search;
  }

  @GetMapping("/optional-search")
  String optional(Optional<Search> search) {
    return "" + search.map(Search::q);
  }

  @GetMapping("/flat")
  String flat(@ParameterObject Search search) {
    return "" + search;
  }

  @RequestMapping(
      path = "/form",
      method = {RequestMethod.POST, RequestMethod.PUT})
  String form(@ModelAttribute Search search) {
    return "" + search;
  }

  @GetMapping("/payment")
  String payment(Payment payment) {
    return "" + payment;
  }

  @GetMapping("/namesake")
  String namesake(@RequestHeader String text, Note note) {
    return text + " " + note;
  }

  @PostMapping("/two-forms")
  String twoForms(Note note, Lookup lookup) {
    return note + " " + lookup;
  }

  @PostMapping(path = "/upload", consumes = "multipart/form-data")
  String upload(@RequestParam MultipartFile file, Note note) {
    return file.getSize() + " " + note;
  }

  @GetMapping("/shops/{shop}/search")
  String inShop(@PathVariable String shop, Search search) {
    return shop + " " + search.q();
  }

  @GetMapping("/lookup/{sku}")
  String lookup(Lookup lookup) {
    return "" + lookup;
  }

  @PostMapping("/several/{sku}")
  String several(
      @PathVariable Sku sku,
      @RequestParam int plain,
      Lookup lookup,
      @RequestBody Note note,
      @RequestParam Speed speed) {
    return sku + " " + plain + " " + lookup + " " + note + " " + speed;
  }

  @GetMapping("/search-result")
  String result(Result<Search> search) {
    return show(search);
  }

  @PostMapping("/redisplay")
  String redisplay(Search search, BindingResult errors) {
    List<Object> typed =
        Stream.of("q", "page_size", "in_stock", "tags", "note.text")
            .map(errors::getFieldValue)
            .toList();
    return (search != null) + " " + typed + " " + errors.getAllErrors();
  }

  @GetMapping("/blank")
  String blank(@ModelAttribute(binding = false) Search search, BindingResult errors) {
    return search + " " + errors.hasErrors();
  }

  @GetMapping("/validated")
  String validated(@Validated @ModelAttribute("checked") Note note, BindingResult errors) {
    return errors.hasErrors() ? errors.getFieldError("text").getCode() : "" + note;
  }

  @InitBinder("checked")
  void addValidator(WebDataBinder binder) {
    binder.addValidators(
        Validator.forType(
            Note.class,
            (note, errors) -> {
              if (note.text().equals("spam")) {
                errors.rejectValue("text", "spam");
              }
            }));
  }

  @GetMapping("/wrapper")
  String wrapper(Wrapper wrapper) {
    return "" + wrapper;
  }

  @GetMapping("/bean")
  String bean(Bean bean, BindingResult errors) {
    return "" + errors.getFieldErrors();
  }

  @GetMapping("/current")
  String current(@Current Note note) {
    return "" + note;
  }

  @GetMapping("/sku/{sku}")
  public String path(@PathVariable Sku sku) {
    return "" + sku;
  }

  @GetMapping("/sku")
  String param(@RequestParam("code") Sku sku) {
    return "" + sku;
  }

  @GetMapping("/bare")
  String bare(Sku sku) {
    return "" + sku;
  }

  @GetMapping("/skus")
  String many(@RequestParam List<Sku> sku) {
    return "" + sku;
  }

  @GetMapping("/maybe")
  String maybe(
      @RequestParam Optional<Sku> sku, @RequestParam(defaultValue = "next-day") Speed speed) {
    return sku + " " + speed;
  }

  @GetMapping("/sku-result")
  String skuResult(@RequestParam Result<Sku> sku) {
    return show(sku);
  }

  @GetMapping("/header")
  String header(@RequestHeader("X-Sku") Sku sku) {
    return "" + sku;
  }

  @GetMapping("/cookie")
  String cookie(@CookieValue Sku sku) {
    return "" + sku;
  }

  @GetMapping("/constructed")
  String constructed(@RequestParam Note note) {
    return "" + note;
  }

  @GetMapping("/speed/{speed}")
  public String speed(@PathVariable Speed speed) {
    return "" + speed;
  }

  @GetMapping("/link")
  String link() {
    return MvcUriComponentsBuilder.fromMethodName(FormController.class, "speed", Speed.SLOW)
        .build()
        .getPath();
  }

  @RestController
  static class Preloaded {
    @ModelAttribute
    Note note() {
      return new Note("loaded");
    }

    @GetMapping("/preloaded")
    String preloaded(@ModelAttribute Note note) {
      return "" + note;
    }
  }
}
