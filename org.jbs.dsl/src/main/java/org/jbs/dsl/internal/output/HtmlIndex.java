package org.jbs.dsl.internal.output;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.ModelSummary;
import org.jbs.dsl.internal.picture.Markup;
import org.jbs.solvers.internal.Words;

/** The page that leads to the reports of a build. */
final class HtmlIndex {
  private HtmlIndex() {}

  static String of(List<ModelSummary> entries) {
    StringBuilder body = new StringBuilder();
    for (ModelSummary entry : entries) {
      Optional<String> address =
          Optional.of(entry.report()).filter(path -> !path.isEmpty()).map(HtmlIndex::address);
      String name = Markup.escape(entry.model());
      body.append("<section>\n<h2>")
          .append(address.map(link -> "<a href=\"" + link + "\">" + name + "</a>").orElse(name))
          .append("</h2>\n");
      entry
          .messages()
          .forEach(
              message ->
                  body.append("<p class=\"message\">")
                      .append(Markup.escape(message))
                      .append("</p>\n"));
      body.append(entry.tasks().isEmpty() ? "" : HtmlReport.overview(entry.tasks(), address))
          .append("</section>\n");
    }
    return Page.of(Words.count(entries.size(), "model"), body);
  }

  static String address(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
