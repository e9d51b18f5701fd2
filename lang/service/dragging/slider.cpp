#include "lang/service/dragging/slider.hpp"

#include <fmt/format.h>

namespace intrados::service {
namespace {

/// Nine digits hide the error of a sum such as 0.1 + 0.2.
std::string spelt(double number, double step) {
  return fmt::format("{:.9g}", std::abs(number) < 1e-9 * step ? 0 : number);
}

std::string textAt(const Site& site, double change, double step) {
  const double number = site.start + (site.rate * change);
  const bool saysSign = number < 0 && !site.afterNegative.empty();
  return site.before + spelt(saysSign ? -number : number, step * std::abs(site.rate)) +
         (saysSign ? site.afterNegative : site.after);
}

} // namespace

double roundStep(double least) {
  const double decade = std::pow(10, std::floor(std::log10(least)));
  const double leading = least / decade / (1 + 1e-9);
  return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

double valueAfter(const Slider& slider, double distance, double steps) {
  const double start = slider.start / slider.step;
  const double slid = distance * slider.rate / slider.step;
  const double stepped = slider.rate < 0 ? -steps : steps;
  if (stepped == 0 && std::abs(slid) < 0.5) {
    return slider.start;
  }
  // From between two multiples, the first step is to the nearer one in its direction.
  const double multiple = stepped > 0   ? std::floor(start + 1e-6) + stepped
                          : stepped < 0 ? std::ceil(start - 1e-6) + stepped
                                        : std::round(start + slid);
  return std::clamp(multiple * slider.step, std::min(slider.least, slider.start),
                    std::max(slider.most, slider.start));
}

Moved moved(const std::string& text, const Handle& handle, const Move& move) {
  struct Change {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string text;
  };
  const syntax::Source source("", text);
  Moved outcome{text};
  std::vector<Change> changes;
  for (const Slider& slider : handle.sliders) {
    const double steps = handle.sliders.size() == 1 ? move.steps.x + move.steps.y
                         : slider.isVertical        ? move.steps.y
                                                    : move.steps.x;
    const double value =
        valueAfter(slider, slider.isVertical ? move.distance.y : move.distance.x, steps);
    const double change = value - slider.start;
    outcome.value = outcome.values.empty() ? value : outcome.value;
    outcome.values += (outcome.values.empty() ? "" : ", ") + spelt(value, slider.step) +
                      (slider.unit.empty() ? "" : ' ' + slider.unit);
    (slider.isVertical ? outcome.distance.y : outcome.distance.x) = change / slider.rate;
    for (const Site& site : slider.sites) {
      if (std::abs(change) > 1e-9 * slider.step) {
        changes.push_back({offsetOf(source, site.range.start), offsetOf(source, site.range.end),
                           textAt(site, change, slider.step)});
      }
    }
  }
  // From the end, so that the places of the others hold. A name may bring two sliders to one
  // number.
  std::ranges::stable_sort(changes, std::greater(), &Change::begin);
  std::size_t edited = std::string::npos;
  for (const Change& change : changes) {
    if (change.begin <= change.end && change.end <= edited) {
      outcome.text.replace(change.begin, change.end - change.begin, change.text);
      edited = change.begin;
    }
  }
  return outcome;
}

} // namespace intrados::service
