package dev.assay.processor.catalogue;

/** What can be wrong with a declaration whose parts are each well formed. */
public enum CheckProblem implements Problem {
  NAME_REPEATED(
      "duplicate-name",
      "The name '%s' of %s is already that of %s. Give each its own with @Name or @Alias."),
  NAME_LISTED_TWICE("duplicate-name", "%s has the name '%s' twice. Remove the repeat from @Alias."),
  NAME_EMPTY(
      "empty-name",
      "A @Name or @Alias of %s is blank, which text sources cannot give. Write a name, or remove"
          + " the annotation."),
  ENUM_EMPTY("empty-enum", "The enum %s has no constants, so no input is valid. Add one."),

  FLATTEN_OVERLAP(
      "flatten",
      "@Flatten on '%s' brings the key '%s', which '%s' reads too. Give it a prefix, or flatten a"
          + " @Derive that omits the key."),
  FLATTEN_REST(
      "flatten",
      "'%s' cannot be flattened, because %s has a @Rest component that would take this record's"
          + " keys too. Move @Rest to this record."),
  FLATTEN_CYCLE(
      "flatten", "@Flatten on '%s' leads back to %s, so its keys never end. Remove @Flatten."),
  REST_REPEATED(
      "rest", "'%s' and '%s' are both @Rest, and only one can take the other keys. Remove one."),
  REST_REJECTED(
      "rest",
      "@Rest on '%s' keeps the unknown keys that Unknown.REJECT refuses. Remove @Rest, or give %s"
          + " @Parseable(unknown = Unknown.DROP)."),

  VALUE_COMPONENTS(
      "shape",
      "Shape.VALUE needs exactly one component, and %s has %s. Keep one, or use Shape.TUPLE or"
          + " Shape.OBJECT."),
  KEYLESS_SHAPE(
      "shape",
      "%s has no meaning on '%s', because a Shape.%s record has no keys and is always read whole."
          + " Remove it, or use Shape.OBJECT."),
  MAP_KEY(
      "map-key",
      "A map's key is read from one string, and %s is not. Use a scalar, an enum or a Shape.VALUE"
          + " record of one, or give the key a @Transform."),
  MAP_KEY_NULL(
      "map-key",
      "A map's key is never null, so it cannot be Optional or @Nullable. Use the plain type."),

  DISCRIMINATOR_TAKEN(
      "discriminator",
      "%s reads the key '%s', which is the discriminator of %s. Remove the component, since the"
          + " member's type tells the tag, or rename one of the two."),
  MEMBER_NOT_OBJECT(
      "discriminator",
      "%s is not read from an object, so it has no place for the discriminator '%s' of %s. Use"
          + " Shape.OBJECT, or make the union untagged."),
  MEMBER_UNREACHABLE(
      "unreachable",
      "%s is never chosen, because %s comes first in %s and accepts all that it does. Put it first,"
          + " tell the two apart with a constraint or Unknown.REJECT, or use a discriminator."),

  READS_ITSELF(
      "recursion",
      "'%s' leads back to %s without stepping into an object or an array, so reading it never ends."
          + " Put the recursion inside a list or a record with keys."),
  NO_FINITE_INPUT(
      "recursion",
      "No finite input is a valid %s, because '%s' always needs another one. Make it Optional,"
          + " @Nullable or a list that may be empty."),
  DEFAULT_ENDLESS(
      "recursion",
      "@Default(\"%s\") on '%s' needs itself to be filled in, so it never ends. Give '%s' a value"
          + " inside the default, or remove the default."),

  REQUIRED_ALREADY(
      "required",
      "@Required has no effect on '%s': a component that is neither Optional nor @Nullable is"
          + " required already. Remove it."),
  REQUIRED_WITH_DEFAULT(
      "required", "'%s' is @Required, so its @Default would never be used. Remove one of them."),
  REQUIRED_PATCH(
      "required", "'%s' is @Required, so its Patch would never be absent. Remove one of them."),
  DEFAULT_ON_PATCH(
      "default",
      "@Default on the Patch '%s' would overwrite stored data whenever the key is left out. Remove"
          + " it, and use Patch.orElse."),
  DEFAULT_INVALID("default", "@Default(\"%s\") %s.%s Write a default that is valid input%s."),
  DEFAULT_FOR_ARGUMENT(
      "default",
      "In %s, the @Default(\"%s\") of '%s' %s. Use another type argument, or change that default."),
  EXAMPLE_INVALID("example", "@Example(\"%s\") %s.%s Write an example that is valid input%s."),
  NULL_IF_STRUCTURE(
      "null-if",
      "@NullIf cannot work on %s, which is neither read from text nor may be null. Put it on an"
          + " Optional or @Nullable component, or on the values inside."),

  EXACTLY_ONE_UNKNOWN(
      "exactly-one",
      "@ExactlyOne names '%s', which is no component of %s.%s Use the names in Java."),
  EXACTLY_ONE_TOO_FEW(
      "exactly-one",
      "@ExactlyOne needs at least two components to choose from. Name more, or remove it."),
  EXACTLY_ONE_REPEATED("exactly-one", "@ExactlyOne names '%s' twice. Remove the repeat."),
  EXACTLY_ONE_MANDATORY(
      "exactly-one",
      "@ExactlyOne names '%s', which always has a value, so no other could be given. Make it"
          + " Optional or @Nullable, without a @Default."),

  CODE_EMPTY("code", "%s has a blank code. Write one, or leave it out for 'custom'."),
  META_EMPTY("meta", "@Meta has a blank key. Write one, such as 'x-unit'."),
  META_RESERVED(
      "meta",
      "@Meta cannot set '%s', a keyword that Assay writes from the declaration. Use the annotation"
          + " that stands for it, or a key such as 'x-%s'.");

  private final String tag;
  private final String template;

  CheckProblem(String tag, String template) {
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
}
