package dev.assay.example.signup;

import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The JSON API. Its methods are called with valid arguments only. */
@RestController
class MemberApi {
  private final Members members;

  MemberApi(Members members) {
    this.members = members;
  }

  // docs:begin api
  @PostMapping("/api/members")
  @ResponseStatus(HttpStatus.CREATED)
  Member register(@RequestBody Signup signup) {
    return members.register(signup).orElseThrow();
  }

  @GetMapping("/api/members")
  List<Member> search(MemberSearch search) {
    return members.search(search.prefix().orElse(""), search.limit());
  }

  @GetMapping("/api/members/{username}")
  ResponseEntity<Member> find(@PathVariable Username username) {
    return ResponseEntity.of(members.find(username));
  }
  // docs:end api
}
