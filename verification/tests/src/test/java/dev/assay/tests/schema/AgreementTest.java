package dev.assay.tests.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds each schema against its parser, by way of an independent validator. */
class AgreementTest {
  private static final int DOCUMENTS = Integer.getInteger("documents", 600);

  @TestFactory
  List<DynamicTest> givesTheSameVerdictWhereItCanSayEveryRule() {
    return List.of(
        exact(
            Exact.Plain.class,
            """
            {'flag': true, 'tiny': 127, 'small': -32768, 'medium': 1, 'large': 1, 'huge': 1,
             'real': 1.5, 'decimal': 1, 'number': 2, 'text': '', 'anything': [null],
             'color': 'navy', 'speed': 'very-fast'}"""),
        exact(
            Exact.Bounded.class,
            """
            {'age': 149, 'price': 9.99, 'count': 1, 'debt': -0.5, 'step': 10, 'offset': 3,
             'choice': 2, 'agreed': true, 'name': 'abcd', 'filled': 'a', 'word': 'x1',
             'marked': 'u_(.x', 'size': 's', 'state': 'active', 'tags': ['a', 'bc'],
             'counts': {'ab': 1, 'cd': 2}}"""),
        exact(
            Exact.Absences.class,
            """
            {'answer': null},
            {'text': 'ab', 'number': 1, 'color': 'RED', 'literal': 'on', 'twoPatterns': 'az',
             'anything': 1, 'sku': 'AB1', 'answer': true, 'pageSize': 1, 'score': '-',
             'name': 'a', 'nickname': null}"""),
        exact(
            Exact.Containers.class,
            """
            {'grid': [[1], []], 'names': ['a', 'a'], 'votes': [null, true], 'numbers': [1],
             'byColor': {'RED': '', 'navy': ''}, 'bySku': {'AB1': [1, null]}}"""),
        exact(Exact.Point.class, "[1, 'a']"),
        exact(Exact.Speed.class, "'slow'"),
        exact(
            Exact.Pet.class,
            "{'friends': [{'type': 'hound', 'barks': true}], 'type': 'cat'},"
                + "{'type': 'dog', 'barks': false}"),
        exact(
            Exact.Kennel.class,
            "{'guest': {'type': 'dog', 'barks': true}, 'guard': {'barks': true}}"),
        exact(Exact.Contact.class, "100, {'street': ''}, {'members': [101, {'street': 'a'}]}"),
        exact(
            Exact.Order.class,
            """
            {'id': 1, 'ship_name': 'a', 'ship_at_street': 'b', 'ship_at_zip': 1, 'ship_at_box': '-'},
            {'id': 1, 'ship_name': 'a', 'ship_at_road': 'b', 'ship_at_pob': 'c', 'ship_at_lastOrder':
              {'id': 2, 'ship_name': 'a', 'ship_at_road': 'b', 'ship_at_zip': 1}}"""),
        exact(Exact.Labels.class, "{'owner_id': 1, 'a': 'abc'}, {'ID': 1}"),
        exact(
            Exact.Pages.class,
            """
            {'skus': {'items': ['AB1']}, 'counts': {'items': [1], 'first': 1},
             'deep': {'items': [{'items': [{'items': ['RED']}]}]}}"""),
        exact(Exact.Change.class, "{'phone': '1', 'fax': null}, {'fax': '1'}"),
        exact(Exact.Session.class, "{'my_login': 'a', 'my_hash': 1}"),
        exact(Exact.Tree.class, "{'value': 1, 'children': [{'value': 2, 'children': []}]}"),
        exact(Exact.Odd.class, "{'$ref': 1, 'a/b~\\'c': '', 'size': {'properties': 1}}"),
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

  private static DynamicTest exact(Class<?> type, String samples) {
    return agreement(type.getSimpleName(), Parser.forType(type), samples, true);
  }

  private static DynamicTest loose(Class<?> type, String samples) {
    return agreement(type.getSimpleName(), Parser.forType(type), samples, false);
  }

  private static DynamicTest agreement(
      String name, Parser<?> parser, String samples, boolean exact) {
    return dynamicTest(name, () -> walk(parser, (List<?>) Json.read("[" + samples + "]"), exact));
  }

  /** Starts from valid samples, and goes on from each changed document that is still valid. */
  private static void walk(Parser<?> parser, List<?> samples, boolean exact) {
    String schema = parser.jsonSchema();
    assertEquals(List.of(), Oracle.META.faults(schema), schema);
    Oracle oracle = Oracle.of(schema);
    for (Object sample : samples) {
      assertEquals(List.of(), parser.parse(Input.json(Json.write(sample))).issues());
      assertEquals(List.of(), oracle.faults(Json.write(sample)));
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
