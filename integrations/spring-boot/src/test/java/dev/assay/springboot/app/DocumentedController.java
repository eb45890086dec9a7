package dev.assay.springboot.app;

import dev.assay.annotations.Min;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.springboot.app.Model.Note;
import dev.assay.springboot.app.Model.Search;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.multipart.MultipartFile;

/** Arguments whose description or answer depends on more than their type. */
@RestController
@RequestMapping("/documented")
class DocumentedController {
  @Parseable(shape = Shape.VALUE)
  record Count(@Min(1) int value) {}

  @Parseable
  record Filter(
      @NotEmpty List<Note> notes, Map<String, String> labels, @NotEmpty List<Integer> ids) {}

  @Parseable
  @Schema(description = "A room to let")
  record Room(
      @Schema(description = "Shown to guests", deprecated = true) String name,
      @Schema(example = "2") int beds,
      @Schema(hidden = true) String code) {}

  @Parseable
  record Upload(
      @BindParam("file-title") String title,
      MultipartFile file,
      @DateTimeFormat(pattern = "dd/MM/yyyy") LocalDate day) {}

  @GetMapping("/filter")
  String filter(Filter filter) {
    return filter.toString();
  }

  @GetMapping("/counts")
  String counts(
      @RequestParam(defaultValue = "3") Count one,
      @RequestParam(defaultValue = "1,2") @jakarta.validation.constraints.Size(max = 4)
          List<Count> many) {
    return one + " " + many;
  }

  @PostMapping("/room")
  String room(@RequestBody Room room) {
    return room.toString();
  }

  @PostMapping("/upload")
  String upload(Upload upload) {
    return upload.title() + " " + upload.file().getSize() + " " + upload.day();
  }

  @GetMapping("/shops/{shop}")
  String shop(@PathVariable String shop, Optional<Search> search) {
    return shop + " " + search.map(Search::q);
  }

  /** Takes the response's writer before the controller runs, as some filters do. */
  @Component
  static class WriterFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(
        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws ServletException, IOException {
      if (request.getHeader("Take-Writer") != null) {
        response.getWriter();
      }
      chain.doFilter(request, response);
    }
  }
}
