package dev.assay.processor.catalogue;

/** The tag and the wording of every error and warning. */
public enum Problem {
  // Problems in reading a declaration.
  NOT_A_RECORD(
      "declaration",
      "@Parseable goes on a record, a sealed interface of records or an enum, and %s is none of"
          + " them. Make it one, or read it with @Transform"),
  PRIVATE_TYPE(
      "access",
      "%s is private, or otherwise out of reach of the code that is generated in this package."
          + " Widen its access"),
  MISPLACED_SETTING("declaration", "@Parseable(%s) means nothing on %s. Remove it"),
  BAD_GENERATED_NAME(
      "generated-name", "generatedName '%s' is not a Java name. Write one such as SignupInput"),
  NAME_TAKEN(
      "generated-name",
      "Assay would generate %1$s, but that name is taken. Choose another with"
          + " @Parseable(generatedName = \"%2$sInput\")"),
  OLD_RUNTIME(
      "version",
      "assay-processor %1$s generates code that assay-runtime %2$s cannot run. Use assay-runtime"
          + " %1$s or later"),
  OUTDATED(
      "generated-name",
      "The compiler was given %s from an earlier build, and cannot replace it. Delete the generated"
          + " sources and their classes, and keep them out of the compiler's input"),
  PACKAGE_HIDDEN(
      "generated-name",
      "Generated code has to name a class by its package here, and the type '%s' hides that package."
          + " Rename that type"),
  STALE_DEFAULTS(
      "stale-defaults",
      "This package-info.java was compiled without %s, whose parser keeps the @PackageDefaults"
          + " of an earlier build. If they have changed, compile the whole package"),
  FACADE(
      "generated-name",
      "Assay would generate %s in this package, but that name is taken or is not a Java name."
          + " Choose another with -Aassay.facade=NAME, or leave it out with -Aassay.facade=none"),
  UNION_KIND(
      "union",
      "A sealed interface needs one way to tell its members apart. Write one of"
          + " @Parseable(discriminator = \"type\"), @Parseable(wrapped = true) and"
          + " @Parseable(untagged = true)"),
  RESULT_NOT_ENCODABLE(
      "encodable",
      "%s may hold issues in place of a value, so %s cannot be encodable. Use the plain type, or remove encodable."),
  TAG_TYPE("tag", "tagType cannot be %s. Write String.class, int.class or boolean.class"),
  TAG_VALUE("tag", "%s has the name '%s', which does not fit the tagType. Name it with %s."),
  DEFAULT_TAG("tag", "The defaultTag '%s' is no member's tag. Write one of '%s'."),
  FALLBACK_REPEATED(
      "fallback",
      "%s and %s both have @Fallback, and only one can take the unknown names. Remove one."),
  FALLBACK_SHAPE("fallback", "The @Fallback %s reads the whole value, tag included. Give it %s."),
  FALLBACK_PLACE(
      "fallback",
      "@Fallback goes on an enum's constant, or on a record in a union with tags. Remove it"),
  FALLBACK_ALIAS(
      "fallback",
      "%s means nothing on a @Fallback member, which takes every unknown tag. Remove it"),
  FALLBACK_NAME(
      "fallback", "%s on a @Fallback member only gives the tag to write, and %s. Remove it"),
  SPLIT_ITEMS(
      "split",
      "@Split cuts text into items, and %s is not read from text. Use a scalar, an enum or a Shape.VALUE record of one"),
  UNSORTABLE(
      "type",
      "The items or keys of %s must be Comparable and never null, and no type variable. Use a Set or a Map"),
  DEFAULT_SOURCE("default", "@Default needs either a value or 'from'. Write exactly one"),
  DEFAULT_SUPPLIER(
      "default",
      "@Default(from = %s.class) needs a Supplier<%s>. Implement that, or name another class"),
  DEFAULT_BEFORE_REQUIRED(
      "default",
      "@Default on '%s' would never be used, because a later item of the tuple is required. Remove it, or move the component to the end."),
  TWO_DIGIT_YEAR(
      "two-digit-year",
      "%s has a year of two digits, which is read as 2000 to 2099. Say which century is meant with baseYear, as in baseYear = 1950."),
  UNION_TOO_LARGE(
      "union",
      "%s has more than %s members, which is more than a Java method can choose from. Split it"),
  MEMBER_NOT_A_RECORD(
      "union", "%s is a member of the union %s, so it must be a record or a sealed interface"),
  MEMBER_VARIABLES(
      "union",
      "%s must have exactly the type variables of its union %s, and pass them on to it unchanged"),
  NESTED_UNION(
      "union",
      "%s is a member of the union %s, so it needs the same discriminator, or way of writing its"
          + " tags. Or remove its @Parseable"),
  UNRESOLVED(
      "unresolved", "%s cannot be found, and no processor generated it. Check its name and import"),
  UNSUPPORTED_TYPE(
      "type", "Assay cannot read %s. Use a supported type, or say how to make one with @Transform"),
  LEGACY_TIME(
      "type",
      "Assay cannot read %s. Use Instant or LocalDate, or say how to make one with @Transform"),
  NOT_PARSEABLE("type", "%1$s has no parser. Annotate %1$s with @Parseable, or use @Transform"),
  NOT_GENERATED(
      "type",
      "%s is @Parseable, but was compiled without Assay's processor. Add the processor to that"
          + " build"),
  RAW_TYPE("type", "%1$s needs its type arguments, as in %1$s<%2$s>"),
  WILDCARD("type", "Assay cannot tell what to read for %s. Name the type without a wildcard"),
  NESTED_OPTIONAL(
      "presence", "Input cannot tell an Optional inside an Optional from one alone. Keep one"),
  MISPLACED_PATCH(
      "presence",
      "Patch tells whether a key was given, so it can only be a component's outermost type"),
  NULLABLE_PRIMITIVE(
      "presence", "@Nullable cannot apply to %s. Use its box or an Optional, or give a @Default"),
  CONFLICT("conflict", "%s contradicts %s. Remove or change one of them."),
  REPEATED(
      "repeated", "%s is given twice with different values, here or through a bundle. Keep one"),
  MISPLACED("target", "%s means nothing on %s. Move it to a component, or remove it"),
  UNUSED_ANNOTATION(
      "unparsed",
      "%s would never be checked, because it is not on a component of a parsed record. Move it to"
          + " one, or annotate the record with @Parseable"),
  NOT_A_BUNDLE(
      "unparsed", "%s would never be checked here. Annotate this annotation with @ConstraintSet"),
  FLATTEN_TYPE(
      "flatten",
      "@Flatten needs a parseable record that is read from an object and is always there, not %s"),
  FLATTEN_UNKNOWN(
      "flatten-unknown",
      "%s rejects unknown keys, but not where it is flattened as '%s': there %s decides, and it"
          + " accepts them. Give that record unknown = Unknown.REJECT too, or suppress this warning"),
  REST_TYPE("rest", "@Rest needs a Map<String, V> that is always there, not %s"),
  UNUSED_NAME(
      "name",
      "%s on a type gives its tag, but this is no record in a union with a discriminator. Remove it"),
  NO_KEY("name", "%s means nothing beside %s, which has no key of its own. Remove one"),
  CHECK_ACCESS(
      "check",
      "The @Check method %s is called from generated code, so it cannot be private or generic, or"
          + " throw a checked exception"),
  CHECK_RESULT("check", "The @Check method %s must return boolean or List<Issue>, not %s"),
  CHECK_STATIC(
      "check",
      "The @Check method %s must be static and take components, or be an instance method without"
          + " parameters"),
  CHECK_COMPONENT("check", "@Check names '%s', which is not a component of %s.%s"),
  CHECK_PARAMETER("check", "The @Check parameter %s must take its component's type, %s"),
  CHECK_WORDING(
      "check",
      "The @Check method %s returns its own issues, so code and message would not be used."
          + " Remove them"),
  NOT_INSTANTIABLE(
      "user-code",
      "%s needs a class that generated code can create: %s must be concrete, not generic, static"
          + " if nested, and have an accessible constructor without arguments or checked exceptions"),
  REFINE_TYPE("user-code", "@Refine(%s) tests %s, so it cannot test %s"),
  NOT_A_TRANSFORMER(
      "user-code", "@Transform needs a class that implements Transformer<W, T>; %s does not"),
  TRANSFORMERS_COMPETE(
      "user-code",
      "transforms lists both %s and %s for %s. Keep one, and use @Transform where the other is meant"),
  ATTRIBUTE_MISSING(
      "attribute",
      "%s has no value for the component of %s that is named '%s'; the attributes are: %s. Give a"
          + " @ConstraintSet an attribute of that name, or mark the component @Context"),
  ATTRIBUTE_TYPE(
      "attribute",
      "%1$s has the attribute '%2$s' as %3$s, but %4$s takes '%2$s' as %5$s. Give both the same type"),
  ATTRIBUTE_UNUSED(
      "unused-attribute",
      "Nothing takes the attribute '%s' of @%s. Name a component of its predicate or transformer"
          + " after it, use it in a message or a @Meta, or remove it"),
  CONTEXT_TYPE(
      "context",
      "@Context finds '%s' by its class, so it cannot be %s. Wrap it in a class of your own that is"
          + " not generic"),
  CONTEXT_PLACE(
      "context",
      "@Context goes on a parameter of a @Check, or on a component of a record that is a predicate or"
          + " a transformer. Move or remove it"),
  TRANSFORM_TYPE("user-code", "@Transform(%s) gives %s, but %s is needed here"),
  TRANSFORM_CYCLE(
      "user-code", "%s transforms its own input, so it would never end. Remove that @Transform"),
  TRANSFORM_READER(
      "user-code",
      "What a transformer gives is checked but not read, so @DatePattern and @Round cannot apply to"
          + " it, nor a normaliser, @NullIf or @Transform inside it. Put them on the transformer's"
          + " input type"),
  DERIVE_NAME("derive", "@Derive's name '%s' is taken or is not a Java name. Choose another"),
  DERIVE_COMPONENT("derive", "@Derive names '%s', which is not a component of %s.%s"),
  DERIVE_CHOICE(
      "derive",
      "%s must keep at least one component. Name them with either pick or omit, not both"),
  DERIVE_SHAPE(
      "derive",
      "%s cannot be partial, because only an object has keys to leave out. Remove partial or shape"),
  DERIVE_FLATTENED(
      "derive",
      "%s is partial, so the record that it flattens as %s needs a @Derive(partial = true) too. Add one, or omit that component"),
  NULL_POLICY(
      "jakarta",
      "%s has Jakarta constraints, where null is valid by default; in Assay it is not. Choose with"
          + " @Parseable(nullable = true) for Jakarta's way, or nullable = false for Assay's"),
  FOREIGN("foreign", "Assay cannot honour %s. %s"),
  NEEDS_VALIDATION_MODULE(
      "foreign",
      "Assay cannot honour %s by itself. Add the dependency assay-validation, which hands it to"
          + " your validator. Or else: %s"),
  UNCHECKED_GETTER(
      "foreign",
      "What %s() returns is not checked. Add the dependencies assay-validation and Hibernate"
          + " Validator, which follow its annotations, or write a @Check method"),
  NEEDS_JACKSON_MODULE(
      "foreign",
      "Assay cannot read %s by itself. Add the dependency assay-jackson or assay-jackson2, which"
          + " hands it to your mapper. Or else: %s"),
  FOREIGN_OUTPUT("foreign", "Assay cannot honour %s on an encodable type. %s"),
  IGNORED_COMPONENT(
      "foreign", "%s would never apply, because this component is not read. Remove one of the two"),
  INTERNAL("internal", "Assay's processor failed with %s at %s. Please report this declaration"),

  // Problems with a built-in constraint, alone or combined with others.
  WRONG_TYPE("target", "%s applies to %s, not to %s. Remove it, or change the type."),
  OTHER_BOUND("target", "%s applies to %s, not to %s. To bound %s."),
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
      "The message of %s has an expression, ${...}, and Assay evaluates only ${validatedValue}. Use a placeholder, or add the dependency assay-validation, which hands the constraint to your validator."),
  JAKARTA_KEY(
      "message",
      "The message of %s has the key {%s}, whose text belongs to a Jakarta Validation provider. Write the text out, remove the message to get the built-in one, or add the dependency assay-validation."),
  UNKNOWN_PLACEHOLDER(
      "message",
      "The message of %s has the placeholder {%s}, which is none of its issue's params: %s. Use one"
          + " of those, or a bundle key, which has a dot.%s"),

  // Problems with a declaration as a whole.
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

  NOT_ENCODABLE(
      "encodable",
      "%1$s has no encoder, which the encodable %2$s needs. Write @Parseable(encodable = true) on"
          + " %1$s, or use @Transform with a Codec"),
  ONE_WAY_TRANSFORMER(
      "encodable",
      "%s only reads, but %s is encodable. Make it a Codec<%s, %s>, whose encode goes the other"
          + " way"),
  CODEC_WITH_CONTEXT(
      "encodable",
      "%s takes a @Context, which the encoder of %s cannot give it. Move what needs the context to"
          + " a @Refine or a @Check"),
  UNPRINTABLE(
      "encodable",
      "@DatePattern '%s' has a part that %s lacks, so the encodable %s cannot write it. Remove the"
          + " part, or make it optional with [ and ]"),

  CODE_EMPTY("code", "%s has a blank code. Write one, or leave it out for 'custom'."),
  META_EMPTY("meta", "@Meta has a blank key. Write one, such as 'x-unit'."),
  META_RESERVED(
      "meta",
      "@Meta cannot set '%s', a keyword that Assay writes from the declaration. Use the annotation"
          + " that stands for it, or a key such as 'x-%s'.");

  private final String tag;
  private final String template;

  Problem(String tag, String template) {
    this.tag = tag;
    this.template = template;
  }

  /** The stable name of its kind, such as {@code assay.range}. */
  public String tag() {
    return "assay." + tag;
  }

  /** What is wrong, how to mend it, and the tag; with {@code %s} for each argument. */
  String template() {
    return template + " [" + tag() + "]";
  }

  public boolean isWarning() {
    return this == SLOW_PATTERN
        || this == TWO_DIGIT_YEAR
        || this == FLATTEN_UNKNOWN
        || this == STALE_DEFAULTS
        || this == UNCHECKED_GETTER
        || this == ATTRIBUTE_UNUSED;
  }
}
