package org.splitbench.model;

import java.util.stream.Stream;

/** What a picture shows. A problem gives only its name, so the manual reserves these. */
public enum PictureRole {
  INPUT("original|image \\d+"),
  DEGRADED("observed"),
  PART("(low-rank|sparse) \\d+"),
  RESULT("(?s).*");

  private final String names;

  PictureRole(String names) {
    this.names = names;
  }

  public static PictureRole of(String name) {
    return Stream.of(values()).filter(role -> name.matches(role.names)).findFirst().orElseThrow();
  }

  public boolean isInput() {
    return this == INPUT || this == DEGRADED;
  }
}
