package dev.assay.example.signup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

class SignupPageTest extends RunningService {
  private static final String MARKUP = "\"><img src=x onerror=alert(1)>{0}";

  private ChromeDriver browser;

  @AfterEach
  void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void aVisitorCorrectsTheFormAndSignsUp() throws Exception {
    browser = Browser.start();
    browser.get(base);
    assertThat(count(".error")).isZero();

    fill(MARKUP, "grace@example.org", "16", "short");
    element("[name=newsletter]").click();
    submit("#age-error");
    Files.write(
        Path.of("target", "signup-form.png"), element("main").getScreenshotAs(OutputType.BYTES));
    assertThat(element("#age-error").getText()).isEqualTo("must be at least 18, got 16");
    assertThat(element("#username-error").getText()).contains("only a to z");
    assertThat(element("#password-error").getText()).isEqualTo("must have at least 12 characters");
    assertThat(count("#email-error, #website-error, img")).isZero();
    assertThat(typed("#username")).isEqualTo(MARKUP);
    assertThat(typed("#email")).isEqualTo("grace@example.org");
    assertThat(typed("#age")).isEqualTo("16");
    assertThat(typed("#password")).isEmpty();
    assertThat(element("[name=newsletter]").isSelected()).isTrue();

    fill("grace", "grace@example.org", "45", "twelve chars");
    submit("#welcome");
    assertThat(element("#welcome").getText()).isEqualTo("Welcome, grace.");

    fill("grace", "other@example.org", "30", "twelve chars");
    submit("#username-error");
    assertThat(element("#username-error").getText()).isEqualTo("is already taken");
    assertThat(typed("#email")).isEqualTo("other@example.org");
    assertThat(count("#welcome")).isZero();
  }

  private void fill(String username, String email, String age, String password) {
    type("#username", username);
    type("#email", email);
    type("#age", age);
    type("#password", password);
  }

  private void type(String selector, String text) {
    WebElement input = element(selector);
    input.clear();
    input.sendKeys(text);
  }

  /** Waits for an element that only the next page has. */
  private void submit(String awaited) {
    element("button").click();
    assertThat(element(awaited).isDisplayed()).isTrue();
  }

  private String typed(String selector) {
    return element(selector).getDomProperty("value");
  }

  private WebElement element(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** Counts without waiting for any to appear. */
  private Long count(String selector) {
    return (Long)
        browser.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
  }
}
