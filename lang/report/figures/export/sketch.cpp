#include "lang/report/figures/export/sketch.hpp"

#include "lang/report/figures/diagrams/key_ordinates.hpp"
#include "lang/report/typeset/letters/escape.hpp"
#include "lang/report/typeset/output/unicode.hpp"

namespace intrados::report::drawing {
namespace {

constexpr std::size_t sketchColumns = 56;
/// Above and below the base together; each row shows two steps.
constexpr int sketchRows = 8;
constexpr std::size_t widestMargin = 28;

/// How many half rows each column reaches from the base, on the side of `sense`.
std::vector<int> reachOn(const Graph& graph, int sense) {
  std::vector<int> reach(sketchColumns);
  const double step = (graph.greatest - graph.least) / (2 * sketchRows);
  for (const SampledLine& line : graph.lines) {
    const double pitch = line.back().ordinates.back().along / sketchColumns;
    if (step <= 0 || pitch <= 0) {
      continue;
    }
    const std::vector<Ordinate> ordinates = atIntervals(line, pitch / 2, pitch);
    for (std::size_t i = 0; i < std::min(ordinates.size(), sketchColumns); ++i) {
      reach[i] =
          std::max(reach[i], static_cast<int>(std::lround(sense * ordinates[i].value / step)));
    }
  }
  return reach;
}

/// From the base outward.
std::vector<std::string> barsOn(const Graph& graph, int sense) {
  const std::vector<int> reach = reachOn(graph, sense);
  const char* half = (sense > 0) != graph.isInverted ? "▄" : "▀";
  std::vector<std::string> rows;
  for (int filled = 0; filled < std::ranges::max(reach); filled += 2) {
    std::string row;
    for (const int halves : reach) {
      row += halves > filled + 1 ? "█" : halves > filled ? half : " ";
    }
    row.erase(row.find_last_not_of(' ') + 1);
    rows.push_back(std::move(row));
  }
  return rows;
}

std::string baseRow(const FigureFrame& frame, const Graph& graph) {
  std::vector<std::string_view> cells(sketchColumns, "─");
  const double span = frame.number(frame.skeleton().b.x);
  const std::span<const Landmark> hinges = hingesOn(frame, graph);
  for (std::size_t i = 0; !graph.onMembers && span > 0 && i < hinges.size(); ++i) {
    const double share = frame.number(hinges[i].at.x) / span;
    cells[static_cast<std::size_t>(std::clamp(share * sketchColumns, 0.0, sketchColumns - 1.0))] =
        "o";
  }
  std::string row;
  for (const std::string_view cell : cells) {
    row += cell;
  }
  return row + ' ' + (graph.onMembers ? wordedPlainly("label.along_rib"_phrase) : "B");
}

} // namespace

std::vector<std::string> sketchOf(const FigureFrame& frame, const Graph& graph) {
  if (graph.valueScale == 0) {
    return {"A " + baseRow(frame, graph),
            "  " + wordedPlainly("label.zero"_phrase, {toUnicode(nameLabel(graph.figure->name))})};
  }
  const std::vector<KeyOrdinate> keys = keyOrdinates(frame, graph);
  const auto extreme = [&](int sense) -> std::string {
    const KeyOrdinate* key = extremeAmong(keys, graph, sense);
    std::string text =
        key != nullptr ? toUnicode(frame.shortLabel(*key->value, graph.figure->dimension)) : "";
    if (text.empty() || displayWidth(text) > (graph.onMembers ? 14 : widestMargin)) {
      return sense > 0 ? "+" : "−";
    }
    return text;
  };
  const int up = graph.isInverted ? -1 : 1;
  const std::string top = extreme(up);
  const std::string bottom = extreme(-up);
  const std::size_t margin = std::max(displayWidth(top), displayWidth(bottom));
  const auto beside = [&](const std::string& text, const std::string& row) {
    return std::string(margin - displayWidth(text), ' ') + text + " " + row;
  };
  std::vector<std::string> lines;
  lines.reserve(sketchRows + 2);
  std::vector<std::string> above = barsOn(graph, up);
  std::ranges::reverse(above);
  for (const std::string& row : above) {
    lines.push_back(beside(lines.empty() ? top : "", row));
  }
  lines.push_back(beside("A", baseRow(frame, graph)));
  const std::vector<std::string> below = barsOn(graph, -up);
  for (const std::string& row : below) {
    lines.push_back(beside(&row == &below.back() ? bottom : "", row));
  }
  return lines;
}

} // namespace intrados::report::drawing
