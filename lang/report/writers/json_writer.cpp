#include "lang/report/writers/json_writer.hpp"

#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "solver/math/lists.hpp"

#include <fmt/format.h>

namespace intrados::report {
namespace {

// Written directly, one line of working to a line: a tree of JSON values would cost more than the
// solution does, and would print all 17 digits of every double.

/// `[a, b]` on one line for an empty indent, else one item to a line.
template <typename Items, typename Write>
std::string jsonArray(const Items& items, std::string_view indent, Write write) {
  const std::string separator = indent.empty() ? ", " : ',' + std::string(indent);
  return fmt::format("[{}{}]", items.empty() ? "" : indent, joined(items, separator, write));
}

std::string jsonText(const Text& text) { return quoteJson(toUnicode(text)); }

std::string jsonCode(const Math& math) { return quoteJson(toCode(math)); }

std::string jsonNumber(std::optional<double> number) {
  return number ? fmt::format("{:.15g}", *number == 0 ? 0 : *number) : "null";
}

std::string jsonDatum(const Datum& datum) {
  const std::string units = joined(datum.symbolUnits, ", ", [](const auto& unit) {
    return quoteJson(unit.first) + ": " + quoteJson(unit.second);
  });
  return fmt::format(R"({{"query": {}, "value": {}, "unit": {}, "si": {}, "exact": {}{}}})",
                     quoteJson(datum.query), jsonNumber(datum.value), quoteJson(datum.unit),
                     jsonNumber(datum.si), datum.exact ? jsonCode(*datum.exact) : "null",
                     units.empty() ? "" : R"(, "symbol_units": {)" + units + '}');
}

std::string jsonLine(const Paragraph& paragraph) {
  return R"({"text": )" + jsonText(paragraph.text) + '}';
}

std::string jsonLine(const Working& working) {
  if (!working.calculation) {
    const std::string lead = working.lead.empty() ? "" : toUnicode(working.lead) + ' ';
    return R"({"equation": )" +
           quoteJson(lead + toUnicode(working.math) + toUnicode(working.note)) + '}';
  }
  const Calculation& line = *working.calculation;
  return fmt::format(R"({{"name": {}, "formula": {}, "{}": {}, "result": {}, "unit": {}}})",
                     quoteJson(line.name), jsonCode(line.formula),
                     line.evaluable ? "substituted" : "expression", jsonCode(line.substituted),
                     jsonCode(line.result), quoteJson(line.unit));
}

std::string jsonLine(const Grid& grid) {
  const auto heading = [](const Grid::Column& column) { return jsonText(column.heading); };
  const auto row = [](const std::vector<Text>& cells) { return jsonArray(cells, "", jsonText); };
  return fmt::format(R"({{"table": {{"columns": {}, "rows": {}}}}})",
                     jsonArray(grid.columns, "", heading), jsonArray(grid.rows, "\n        ", row));
}

std::string jsonLine(const Picture& picture) { return jsonLine(Paragraph{picture.caption}); }

std::string jsonLines(const std::vector<Block>& blocks, std::string_view indent) {
  return jsonArray(blocks, indent, [](const Block& block) {
    return std::visit([](const auto& content) { return jsonLine(content); }, block);
  });
}

std::string jsonStep(const Section& step) {
  return fmt::format(R"({{"title": {}, "lines": {}}})", jsonText(step.title),
                     jsonLines(step.blocks, "\n      "));
}

Rendering writeJson(const Article& article, const RenderOptions& /*options*/) {
  constexpr std::string_view indent = "\n    ";
  std::string out = "{\n  \"title\": " + quoteJson(article.title);
  if (!article.heading.empty()) {
    out += ",\n  \"heading\": " + quoteJson(article.heading);
  }
  out += ",\n  \"statement\": " + jsonLines(article.introduction, indent);
  out += ",\n  \"results\": " + jsonArray(article.data, indent, jsonDatum);
  out += ",\n  \"steps\": " + jsonArray(article.steps, indent, jsonStep);
  out += ",\n  \"answers\": " + jsonLines(article.answers, indent);
  return {out + "\n}"};
}

} // namespace

const Writer jsonWriter{
    .write = writeJson,
    .opening =
        [](std::string_view /*title*/) { return std::string(R"({"format": 1, "problems": [)"); },
    .separator = ", ",
    .pageBreak = ", ",
    .closing = "]}\n",
};

} // namespace intrados::report
