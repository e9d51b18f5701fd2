#include "lang/homework/spreadsheets/timestamp.hpp"

#include "lang/homework/spreadsheets/cell_text.hpp"
#include "lang/homework/spreadsheets/csv.hpp"

#include <algorithm>
#include <vector>

namespace intrados::homework {
namespace {

std::vector<double> figuresIn(std::string_view text) {
  constexpr std::string_view digits = "0123456789";
  std::vector<double> figures;
  for (std::size_t at = text.find_first_of(digits); at != std::string_view::npos;
       at = text.find_first_of(digits)) {
    const std::string_view figure = text.substr(at, text.find_first_not_of(digits, at) - at);
    figures.push_back(plainNumber(figure).value_or(0));
    text.remove_prefix(at + figure.size());
  }
  return figures;
}

} // namespace

Timestamp::Timestamp(std::string_view text) {
  if (const std::optional<double> serial = plainNumber(text)) {
    readings_ = {serial, serial};
    return;
  }
  const std::string lower = folded(text);
  // A zone's offset is no part of the time, and a month in letters would shift every figure.
  const std::string_view beforeZone =
      std::string_view(lower).substr(0, std::min(lower.find("gmt"), lower.find("utc")));
  const std::size_t colon = beforeZone.find(':');
  std::vector<double> figures = figuresIn(beforeZone);
  if (figuresIn(beforeZone.substr(0, colon)).size() !=
      (colon == std::string_view::npos ? 3U : 4U)) {
    return;
  }
  figures.resize(6);
  double hour = figures[3];
  const auto says = [&, packed = replaceAll(replaceAll(lower, ". ", ""), ".", "")](
                        std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(
        words, [&](std::string_view word) { return packed.find(word) != std::string::npos; });
  };
  const bool afternoon = says({"pm", "午後", "下午", "오후"});
  if (afternoon || says({"am", "午前", "上午", "오전"})) {
    hour = (hour == 12 ? 0 : hour) + (afternoon ? 12 : 0);
  }
  const auto reading = [&](double year, double month, double day) -> std::optional<double> {
    const double days = (((year * 12) + month) * 31) + day;
    return month >= 1 && month <= 12 && day >= 1 && day <= 31
               ? std::optional((((((days * 24) + hour) * 60) + figures[4]) * 60) + figures[5])
               : std::nullopt;
  };
  if (figures[0] > 31) {
    readings_.fill(reading(figures[0], figures[1], figures[2]));
  } else {
    readings_ = {reading(figures[2], figures[1], figures[0]),
                 reading(figures[2], figures[0], figures[1])};
  }
}

bool Timestamp::isBefore(const Timestamp& other) const {
  bool before = false;
  for (std::size_t index = 0; index < readings_.size(); ++index) {
    if (readings_.at(index) && other.readings_.at(index)) {
      if (*readings_.at(index) >= *other.readings_.at(index)) {
        return false;
      }
      before = true;
    }
  }
  return before;
}

} // namespace intrados::homework
