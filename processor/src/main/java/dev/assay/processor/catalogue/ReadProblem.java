package dev.assay.processor.catalogue;

/** What keeps a declaration from being read. */
public enum ReadProblem implements Problem {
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
  OUTDATED(
      "generated-name",
      "The compiler was given %s from an earlier build, and cannot replace it. Delete the generated"
          + " sources and their classes, and keep them out of the compiler's input"),
  FACADE(
      "generated-name",
      "Assay would generate %s in this package, but that name is taken or is not a Java name."
          + " Choose another with -Aassay.facade=NAME, or leave it out with -Aassay.facade=none"),
  UNION_KIND(
      "union",
      "A sealed interface needs one way to tell its members apart. Write either"
          + " @Parseable(discriminator = \"type\") or @Parseable(untagged = true)"),
  MEMBER_NOT_A_RECORD(
      "union", "%s is a member of the union %s, so it must be a record or a sealed interface"),
  MEMBER_VARIABLES(
      "union",
      "%s must have exactly the type variables of its union %s, and pass them on to it unchanged"),
  NESTED_UNION(
      "union",
      "%s is a member of a union with the discriminator '%s', so it needs the same discriminator."
          + " Or remove its @Parseable"),
  UNRESOLVED(
      "unresolved", "%s cannot be found, and no processor generated it. Check its name and import"),
  UNSUPPORTED_TYPE(
      "type", "Assay cannot read %s. Use a supported type, or say how to make one with @Transform"),
  NOT_PARSEABLE("type", "%1$s has no parser. Annotate %1$s with @Parseable, or use @Transform"),
  NOT_GENERATED(
      "type",
      "%s is @Parseable, but was compiled without Assay's processor. Add the processor to that"
          + " build"),
  RAW_TYPE("type", "%1$s needs its type arguments, as in %1$s<String>"),
  WILDCARD("type", "Assay cannot tell what to read for %s. Name the type without a wildcard"),
  NESTED_OPTIONAL(
      "presence", "Input cannot tell an Optional inside an Optional from one alone. Keep one"),
  MISPLACED_PATCH(
      "presence",
      "Patch tells whether a key was given, so it can only be a component's outermost type"),
  NULLABLE_PRIMITIVE(
      "presence", "@Nullable cannot apply to %s. Use its box or an Optional, or give a @Default"),
  CONFLICT("conflict", "%s contradicts %s. Remove one"),
  REPEATED(
      "repeated", "%s is given twice with different values, here or through a bundle. Keep one"),
  MISPLACED("target", "%s means nothing on %s. Move it to a component, or remove it"),
  STRAY(
      "unparsed",
      "%s would never be checked, because it is not on a component of a parsed record. Move it to"
          + " one, or annotate the record with @Parseable"),
  NOT_A_BUNDLE(
      "unparsed", "%s would never be checked here. Annotate this annotation with @ConstraintSet"),
  FLATTEN_TYPE(
      "flatten",
      "@Flatten needs a parseable record that is read from an object and is always there, not %s"),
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
  IGNORED_COMPONENT(
      "foreign", "%s would never apply, because this component is not read. Remove one of the two"),
  INTERNAL("internal", "Assay's processor failed with %s at %s. Please report this declaration");

  private final String tag;
  private final String template;

  ReadProblem(String tag, String template) {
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
