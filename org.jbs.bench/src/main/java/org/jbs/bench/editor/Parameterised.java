package org.jbs.bench.editor;

import java.util.Random;

/** Networks of 1,000 typed members, each with parameters and written out. */
enum Parameterised {
  SETTINGS("every station's range and weight"),
  EVERY_LINE("an expression on every line"),
  LOOP("one loop for all users");

  private static final int MEMBERS = 1000;
  private static final int SPACING = 3;

  private final String description;

  Parameterised(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Returns the text after an edit, which changes a parameter. */
  String text(int edit, boolean writtenOut) {
    Random random = new Random(1);
    int reach = 5000 + edit;
    StringBuilder text =
        new StringBuilder(
            writtenOut
                ? ""
                : "param reach = " + reach + " m\nparam cost = 2\nparam gap = " + SPACING + " m\n");
    text.append("network Town {\n");
    for (int station = 0; station < MEMBERS / 10; station++) {
      text.append(
          "    station s"
              + station
              + " at ("
              + random.nextInt(3000)
              + ", "
              + random.nextInt(3000)
              + ")");
      text.append(writtenOut ? " range " + reach + " m weight 2\n" : " range reach weight cost\n");
    }
    int users = MEMBERS - MEMBERS / 10;
    if (this == LOOP && !writtenOut) {
      text.append(
          "    for i in 0 to "
              + (users - 1)
              + " { user \"u{i}\" at (i * gap, i * 37 mod 3000) }\n");
    } else {
      for (int user = 0; user < users; user++) {
        String x =
            this == EVERY_LINE && !writtenOut ? user + " * gap" : String.valueOf(user * SPACING);
        text.append("    user u" + user + " at (" + x + ", " + user * 37 % 3000 + ")\n");
      }
    }
    return text + "}\nschedule Evening for Town\n";
  }
}
