#include "lang/homework/lesson/markup.hpp"

#include "lang/report/plain_article.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/output/mathml.hpp"
#include "lang/report/writers/html_writer.hpp"

#include <cmath>
#include <fmt/format.h>

namespace intrados::homework::tutor {

std::string stackedHtml(const report::Text& text) {
  std::string html;
  for (const auto& piece : text) {
    if (const auto* math = std::get_if<report::Math>(&piece)) {
      html += R"(<math displaystyle="true">)";
      report::appendMathMl(html, *math, report::Fractions::Stacked);
      html += "</math>";
    } else {
      report::appendXml(html, std::get<std::string>(piece));
    }
  }
  return html;
}

std::string blocksHtml(std::vector<report::Block> blocks) {
  const std::string article =
      report::renderArticle({.introduction = std::move(blocks)}, {.format = report::Format::Html})
          .text;
  const std::size_t inside = article.find('>') + 1;
  return article.substr(inside, article.rfind("</article>") - inside);
}

std::string paragraph(const report::Text& text, std::string_view className) {
  const std::string attribute = className.empty() ? "" : fmt::format(R"( class="{}")", className);
  return text.empty() ? "" : fmt::format("<p{}>{}</p>", attribute, report::toHtml(text));
}

std::string button(const report::Text& label, const Action& action, Emphasis emphasis) {
  return fmt::format(R"(<button type="button" data-action="{}"{} aria-label="{}">{}</button>)",
                     action.text(), emphasis == Emphasis::Primary ? R"( class="primary")" : "",
                     report::escapeXml(report::toUnicode(label)), report::toHtml(label));
}

std::string guardedButton(const report::Text& label, const Action& action, Phrase warning) {
  return fmt::format(R"(<details class="guarded"><summary>{}</summary>{}{}</details>)",
                     report::toHtml(label), paragraph(report::worded(warning)),
                     button(report::worded("tutor.confirm"_phrase), action));
}

std::string buttonRow(std::string_view buttons) {
  return buttons.empty() ? "" : fmt::format(R"(<div class="actions">{}</div>)", buttons);
}

report::Text shortNumber(double number) {
  return {report::withDecimalMark(fmt::format("{}", std::round(100 * number) / 100))};
}

} // namespace intrados::homework::tutor
