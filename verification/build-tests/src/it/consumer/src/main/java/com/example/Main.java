package com.example;

import dev.assay.Input;
import dev.assay.Issues;

public final class Main {
  public static void main(String[] documents) {
    for (String json : documents) {
      String outcome =
          Parsers.parse(Signup.class, Input.json(json)).fold(Signup::toString, Issues::pretty);
      System.out.println(outcome);
    }
  }
}
