package com.example;

import com.example.model.Account;
import com.example.model.Parsers;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import java.util.Locale;

public final class Main {
  public static void main(String[] arguments) {
    Input good = Input.json("{\"name\": \"acme\", \"seats\": 3}");
    System.out.println(Parser.forType(Account.class).parse(good).orElseThrow());
    System.out.println(Parsers.parse(Account.class, good).orElseThrow());

    Issue issue = Parsers.validate(new Account("acme", 0)).issues().get(0);
    System.out.println(issue.getClass().getName());
    System.out.println(issue.message());
    System.out.println(issue.message(Locale.GERMAN));
  }
}
