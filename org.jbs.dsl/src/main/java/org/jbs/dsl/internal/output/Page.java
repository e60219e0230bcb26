package org.jbs.dsl.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.picture.Markup;

/** The frame of a self-contained HTML page. Its policy lets only its own script run. */
final class Page {
  static final String START =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      style-src 'unsafe-inline'; script-src 'sha256-\
      """;

  private Page() {}

  static String of(String title, CharSequence body) {
    String script = resource("report.js");
    return START
        + hash(script)
        + "'\">\n"
        + element("title", title)
        + "<style>\n"
        + resource("report.css")
        + "</style>\n</head>\n<body>\n"
        + element("h1", title)
        + body
        + "<script>"
        + script
        + "</script>\n</body>\n</html>\n";
  }

  /** Returns an element with a text in it. */
  static String element(String tag, String text) {
    return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n";
  }

  static String header(List<String> titles) {
    return titles.stream()
        .map(title -> "<th>" + Markup.escape(title) + "</th>")
        .collect(Collectors.joining("", "<thead><tr>", "</tr></thead>\n"));
  }

  static String badge(String status) {
    return "<span class=\"status " + status + "\">" + status + "</span>";
  }

  private static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
