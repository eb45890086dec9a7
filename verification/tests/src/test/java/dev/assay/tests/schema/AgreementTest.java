package dev.assay.tests.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds each schema against its parser, by way of an independent validator. */
class AgreementTest {
  private static final int DOCUMENTS = Integer.getInteger("documents", 600);
  private static final Pattern HUGE_NUMBER = Pattern.compile("[0-9]{19}[0-9.]|[0-9]E[0-9]{2}");

  @TestFactory
  List<DynamicTest> givesTheSameVerdictWhereItCanSayEveryRule() {
    return List.of(
        exact(Exact.Plain.class),
        exact(Exact.Bounded.class),
        exact(Exact.Absences.class),
        exact(Exact.Containers.class),
        exact(Exact.Point.class),
        exact(Exact.Speed.class),
        exact(Exact.Pet.class),
        exact(Exact.Kennel.class),
        exact(Exact.Contact.class),
        exact(Exact.Order.class),
        exact(Exact.Labels.class),
        exact(Exact.Pages.class),
        exact(Exact.Change.class),
        exact(Exact.Session.class),
        exact(Exact.Tree.class),
        exact(Exact.Odd.class),
        exact(Services.Names.class),
        exact(Services.Event.class),
        exact(Services.Event.Paid.class),
        exact(Services.Method.class),
        exact(Services.Reply.class),
        exact(Services.Figure.class),
        exact(Services.Step.class),
        exact(Services.Position.class),
        exact(Services.Lenient.class),
        agreement(
            "combinators",
            Parser.forType(Exact.Tree.class).optional().list(),
            "[null, {'value': 1, 'children': [{'value': 2, 'children': []}]}]",
            true),
        agreement(
            "or",
            Primitives.int32().map(String::valueOf).or(Primitives.string()).optional(),
            "1, 'a'",
            true));
  }

  @TestFactory
  List<DynamicTest> neverRefusesWhatTheParserAccepts() {
    return List.of(
        loose(
            Loose.Times.class,
            """
            {'date': '2024-02-29', 'time': '09:30', 'local': '2024-02-29 09:30:15.25',
             'instant': '2024-02-29t09:30z', 'offset': '2024-02-29T09:30:15-01:00',
             'offsetTime': '23:59:60Z', 'zoned': '2024-02-29T09:30+01:00[Europe/Paris]',
             'month': '2024-02', 'duration': 'PT1.5S', 'period': '-P1Y', 'german': '29.02.2024',
             'french': '09h30', 'born': '2000-01-01', 'due': '2999-01-01T00:00:00Z',
             'since': '2024-01-01'}"""),
        loose(
            Loose.Texts.class,
            """
            {'letter': 'a', 'id': '123e4567-e89b-42d3-a456-426614174000', 'uri': 'a/é',
             'address': '::1', 'network': '10.0.0.0/8', 'zone': 'UTC', 'locale': 'de-CH',
             'currency': 'EUR', 'path': 'a/b', 'bytes': 'YQ==', 'byNumber': {'7': ''},
             'byFlag': {'true': ''}, 'byCount': {'7': ''}, 'byDate': {'2024-02-29': ''}}"""),
        loose(
            Loose.Formats.class,
            """
            {'email': 'a@example.com', 'unicode': 'é@example.com', 'url': 'https://example.com',
             'link': 'http://example.com/?a', 'uuid': '123e4567-e89b-42d3-a456-426614174000',
             'ip': '10.0.0.1', 'anyIp': '::1', 'block': '10.0.0.1/8', 'phone': '55119876543',
             'host': 'example.com', 'digits': '012', 'hex': 'a0', 'base64': 'YQ==',
             'token': 'eyJhbGciOiJub25lIn0.e30.YQ', 'lower': 'a1', 'upper': 'A1',
             'visible': ' a'}"""),
        loose(
            Loose.Normalised.class,
            """
            {'trimmed': ' abc ', 'lower': 'S', 'upper': 'aß', 'stars': 0.5, 'tiny': 127.4,
             'half': 0.54, 'amount': 99.90, 'single': 0.100000001, 'color': 'navy',
             'few': ['a', 'a', 'b'], 'keys': {' a ': 1}}"""),
        loose(
            Loose.Events.class,
            "{'strict': {'kind': 'Click', 'x': '1'}, 'loose': {'kind': 'click', 'x': '1'}}"),
        loose(
            Loose.Existing.class,
            """
            {'title': 'a', 'tags': ['a']},
            {'name': '😀', 'title': '\\u00a0', 'email': '', 'word': 'ab', 'amount': '2', 'count': 1,
             'agreed': true, 'unset': null, 'tags': ['a']}"""),
        loose(
            Services.Notations.class,
            """
            {'at': 1700000000000.5, 'idle': 'PT2S', 'body': '1.5 KiB', 'scope': ' a  b ',
             'payload': '{\\'cents\\': 1}', 'born': '5 Mai 49', 'link': ' https://example.org/é ',
             'phone': '+1 (202) 555-0100', 'pattern': 'a+', 'charset': 'utf-8', 'offset': 'Z',
             'priorities': [20], 'sorted': {'1': ''}}"""),
        loose(Services.Signal.class, "'Fly', {'Fly': 1}"),
        loose(Services.Command.class, "'Fly', {'Fly': 1}"),
        loose(Loose.Custom.class, "{'low': 2, 'high': 3, 'length': 'abc'}"),
        loose(
            Loose.Coerced.class,
            """
            {'number': '1', 'flag': 0, 'text': true, 'letter': 1, 'color': 'Dark Blue',
             'time': ' 09:30 ', 'id': ' 123e4567-e89b-42d3-a456-426614174000',
             'network': {'ip': '10.0.0.0', 'prefix': '8'}, 'score': ' - ', 'list': ' ', 'sku': '',
             'byColor': {'red': '1'}, 'pet': {'type': 'DOG', 'barks': 'yes'},
             'address': {'road': 1, 'zip': ' ', 'box': 2}}"""),
        loose(
            Loose.PartlyCoerced.class,
            """
            {'loose': '1', 'strict': 1, 'left': ' ', 'right': 1, 'at_street': 1, 'at_zip': '',
             'at_box': 'a', 'more': '1'}"""),
        agreement(
            "Nest",
            Loose_NestParser.of(Primitives.int32()),
            """
            {'value': 1, 'deeper': {'value': [1], 'deeper': {'value': [[1]], 'deeper':
              {'value': [[[1]]], 'deeper': {'value': [[[[1]]]]}}}}}""",
            false));
  }

  private static DynamicTest exact(Class<?> type) {
    return agreement(type.getSimpleName(), Parser.forType(type), "", true);
  }

  private static DynamicTest loose(Class<?> type, String samples) {
    return agreement(type.getSimpleName(), Parser.forType(type), samples, false);
  }

  private static DynamicTest agreement(
      String name, Parser<?> parser, String samples, boolean exact) {
    return dynamicTest(name, () -> walk(parser, (List<?>) Json.read("[" + samples + "]"), exact));
  }

  /**
   * Starts from generated samples, and from written ones with spellings that are never generated.
   * Then goes on from each changed document that is still valid.
   */
  private static void walk(Parser<?> parser, List<?> written, boolean exact) {
    Samples<?> generated = Samples.of(parser);
    List<Object> samples = new ArrayList<>(written);
    generated
        .validJson(2020_12)
        // The validator throws if a change moves a number beyond a long to where an integer is.
        .filter(json -> !HUGE_NUMBER.matcher(json).find())
        .limit(12)
        .forEach(
            json ->
                samples.add(
                    ((List<?>) Primitives.any().parse(Input.json("[" + json + "]")).orElseThrow())
                        .get(0)));
    String schema = parser.jsonSchema();
    assertEquals(List.of(), Oracle.META.faults(schema), schema);
    Oracle oracle = Oracle.of(schema);
    for (Object sample : samples) {
      assertEquals(List.of(), parser.parse(Input.json(Json.write(sample))).issues());
      assertEquals(List.of(), oracle.faults(Json.write(sample)));
    }
    if (exact) {
      generated
          .invalid(2020_12)
          .forEach(
              fault -> assertNotEquals(List.of(), oracle.faults(fault.json()), fault.toString()));
    }
    Documents documents = new Documents(2020_12, samples);
    List<Object> valid = new ArrayList<>(samples);
    int refused = 0;
    for (int i = 0; i < DOCUMENTS; i++) {
      Object document =
          i % 20 == 0
              ? documents.generate()
              : documents.mutate(documents.pick(i % 2 == 0 ? samples : valid));
      String json = Json.write(document);
      Result<?> result = parser.parse(Input.json(json));
      List<String> faults = oracle.faults(json);
      refused += faults.isEmpty() ? 0 : 1;
      if (result.isOk()) {
        assertEquals(List.of(), faults, json);
        valid.add(document);
      } else if (exact && !repeatsKey(result)) {
        assertTrue(!faults.isEmpty(), () -> json + "\n" + result.issues().pretty());
      }
    }
    assertTrue(valid.size() > DOCUMENTS / 50, "too few were accepted to show anything");
    assertTrue(refused > DOCUMENTS / 50, "too few were refused to show anything");
  }

  /** A map's keys can differ as text and be equal once read, as an enum's aliases are. */
  private static boolean repeatsKey(Result<?> result) {
    return result.issues().stream()
        .allMatch(i -> i.code().equals("duplicate") && i.path().toString().startsWith("byColor"));
  }
}
