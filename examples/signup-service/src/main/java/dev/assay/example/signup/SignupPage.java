package dev.assay.example.signup;

import dev.assay.Issue;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The sign-up page, over the same record as the API. */
@Controller
class SignupPage {
  private final Members members;

  SignupPage(Members members) {
    this.members = members;
  }

  // docs:begin page
  @GetMapping("/")
  String show(@ModelAttribute(binding = false) @Nullable Signup signup) {
    return "signup";
  }

  @PostMapping("/")
  String submit(@Nullable Signup signup, BindingResult errors, RedirectAttributes next) {
    if (signup == null) {
      return "signup";
    }
    for (Issue issue : members.register(signup).issues()) {
      errors.rejectValue(issue.path().toString(), issue.code(), issue.message());
    }
    next.addFlashAttribute("welcome", signup.username().value());
    return errors.hasErrors() ? "signup" : "redirect:/";
  }
  // docs:end page
}
