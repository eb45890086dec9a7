package dev.assay.example.webhook;

import dev.assay.Issues;

/**
 * Receives a few events, two of them from the sender's next version, and prints what comes of each.
 */
public final class Webhook {
  static final String EVENTS =
      """
      {"type":"user.created","user":{"id":"usr_1","email":" One@Example.org ","seats":9}}
      {"user":{"id":"usr_2","email":"one@example.org"},"type":"user.created"}
      {"type":"user.updated","user_id":"usr_1","changes":{"nickname":"One","seats_used":7}}
      {"type":"user.updated","user_id":"usr_1","changes":{"seats":3}}
      {"type":"user.updated","user_id":"1","changes":{"email":null}}
      {"type":"user.updated","user_id":"usr_1","changes":{"seats":8,"locale":"en"}}
      {"type":"team.created","team":{"id":"tm_1","budget":12.50,"lead":null}}
      """;

  private Webhook() {}

  public static void main(String[] args) {
    Receiver receiver =
        new Receiver(
            new Directory(),
            drift -> System.out.println(" ? " + drift),
            event -> System.out.println(" > " + event));
    for (String event : EVENTS.lines().toList()) {
      System.out.println(event);
      Issues issues = receiver.receive(event).issues();
      System.out.println(issues.isEmpty() ? " = accepted" : issues.pretty());
    }
  }
}
