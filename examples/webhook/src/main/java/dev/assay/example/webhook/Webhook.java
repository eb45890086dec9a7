package dev.assay.example.webhook;

import dev.assay.Issues;

/** Sends a few events to a directory, and prints what comes of each. */
public final class Webhook {
  static final String EVENTS =
      """
      {"type":"user.created","user":{"id":"usr_1","email":" One@Example.org ","seats":9}}
      {"user":{"id":"usr_2","email":"one@example.org"},"type":"user.created"}
      {"type":"user.updated","user_id":"usr_1","changes":{"nickname":"One","seats_used":7}}
      {"type":"user.updated","user_id":"usr_1","changes":{"seats":3}}
      {"type":"user.updated","user_id":"1","changes":{"email":null}}
      {"type":"user.renamed"}
      """;

  private Webhook() {}

  public static void main(String[] args) {
    Directory directory = new Directory();
    for (String event : EVENTS.lines().toList()) {
      String outcome = directory.receive(event).fold(user -> " = " + user, Issues::pretty);
      System.out.println(event + "\n" + outcome);
    }
  }
}
