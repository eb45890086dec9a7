package dev.assay.processor.catalogue;

/** What can be wrong with a built-in constraint, alone or beside others. */
public enum ConstraintProblem implements Problem {
  WRONG_TYPE("target", "%s applies to %s, not to %s. Remove it, or change the type."),
  MEANT_FOR_ITEMS(
      "target",
      "%s applies to %s, not to %s. To constrain what it holds, write it on the type argument, as"
          + " in List<@%s ...>."),
  MEANT_FOR_COMPONENT(
      "target", "%s applies to %s, not to %s. Write it on a component of that type instead."),
  BAD_ARGUMENT("argument", "%s has %s = %s, but that must be %s."),
  NO_EFFECT("argument", "%s checks nothing. Give it %s, or remove it."),
  EXACTLY_WITH_BOUNDS("size", "%s has 'exactly' beside 'min' or 'max'. Keep one or the other."),
  LOST_DIGITS(
      "range",
      "%s has the bound %s, which may have lost digits as a double. Write it as text, with"
          + " @Range(%s = \"...\")."),
  UNREADABLE_BOUND("range", "%s has the bound '%s', but a bound of %s %s."),
  BOUND_OUTSIDE_TYPE(
      "range",
      "%s has the bound %s, but %s holds only %s to %s. Change the bound, or use a wider type."),
  STEP_LOST_DIGITS(
      "range",
      "%s has the step %s, which may have lost digits as a double. Use at most 15 digits."),
  CROSSED_BOUNDS("range", "No value can be %s and %s. Change one of the bounds."),
  NOTHING_BETWEEN("range", "No value can be %s, %s and %s. Widen the bounds."),
  CROSSED_SIZES("size", "No size can be %s and %s. Change one of them."),
  PATTERN_SIZE("size", "No text that passes %s has a length of %s. Change one of them."),
  BAD_PATTERN("pattern", "%s has the pattern '%s', which cannot be used: %s. Mend the pattern."),
  PATTERN_MATCHES_NOTHING(
      "pattern", "%s has the pattern '%s', which matches no text. Mend the pattern."),
  SLOW_PATTERN(
      "slow-pattern",
      "%s has a pattern with %s, so it runs on java.util.regex under a step budget, and costly"
          + " input gets a 'limit' issue. To match in linear time, simplify it or split it into"
          + " several patterns; to keep it, add @SuppressWarnings(\"assay.slow-pattern\")."),
  BAD_DATE_PATTERN("date-pattern", "%s has the pattern '%s', which %s."),
  BAD_CHOICE("choice", "%s lists '%s', which is not a value of %s. Change or remove it.%s"),
  REPEATED_CHOICE("choice", "%s lists the value '%s' twice. Remove one."),
  REFUSED_CHOICE("choice", "%s lists '%s', which %s never lets through. Change one of them."),
  CONFLICT("conflict", "%s contradicts %s. Remove or change one of them."),
  NO_COMMON_TEXT("conflict", "No text passes %s as well as %s. Remove or change one of them."),
  SELF_CONFLICT(
      "conflict", "%s allows %s, but its other settings refuse that. Change one of them."),
  JAKARTA_GROUPS(
      "jakarta",
      "%s has groups, but a record has one set of rules. Declare a record for each group, or make one from this with @Derive."),
  JAKARTA_PAYLOAD(
      "jakarta",
      "%s has a payload, which an issue cannot carry. Remove it, and tell issues apart by their code or path; @Refine and @Check take a code of your own."),
  JAKARTA_EXPRESSION(
      "message",
      "The message of %s has an expression, ${...}, which is never evaluated. Use a placeholder, such as {actual} for the value."),
  JAKARTA_KEY(
      "message",
      "The message of %s has the key {%s}, whose text belongs to a Jakarta Validation provider. Write the text out, or remove the message to get the built-in one."),
  UNKNOWN_PLACEHOLDER(
      "message",
      "The message of %s has the placeholder {%s}, which is none of its issue's params: %s. Use one"
          + " of those, or a bundle key, which has a dot.%s");

  private final String tag;
  private final String template;

  ConstraintProblem(String tag, String template) {
    this.tag = tag;
    this.template = template;
  }

  @Override
  public String tag() {
    return tag;
  }

  @Override
  public String template() {
    return template;
  }

  @Override
  public boolean isWarning() {
    return this == SLOW_PATTERN;
  }
}
