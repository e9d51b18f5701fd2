#include "lang/lower/unknowns/retracing.hpp"

#include "solver/math/math_error.hpp"
#include "solver/verify/sampled.hpp"

#include <algorithm>
#include <cmath>

namespace intrados::lower {
namespace {

constexpr Phrase puttingBack = "given.put_back"_phrase;

const Quantity* resultOfEntry(const Entry& entry) {
  if (const auto* line = std::get_if<Line>(&entry)) {
    return &line->result;
  }
  const auto* integral = std::get_if<Integral>(&entry);
  return integral == nullptr ? nullptr : &integral->result;
}

bool playsSamePart(const Entry& entry, const Entry& earlier) {
  if (entry.index() != earlier.index()) {
    return false;
  }
  if (const auto* remark = std::get_if<Remark>(&entry)) {
    return remark->phrase == std::get<Remark>(earlier).phrase;
  }
  if (const auto* figure = std::get_if<Figure>(&entry)) {
    return figure->index() == std::get<Figure>(earlier).index();
  }
  const Quantity* result = resultOfEntry(entry);
  return result == nullptr || result->name == resultOfEntry(earlier)->name;
}

/// Functions of position are told apart by the plain numbers beside them.
bool becomes(const Value& inLetters, const Value& found, const Bindings& sample) {
  if (inLetters.hasVariables() || found.hasVariables()) {
    return inLetters.hasVariables() == found.hasVariables();
  }
  try {
    const double value = sampled(found, sample);
    return std::abs(sampled(inLetters, sample) - value) <= 1e-7 * std::abs(value);
  } catch (const MathError&) {
    return false;
  }
}

bool statesNewValue(const Remark& remark, const Remark& earlier) {
  return !std::ranges::equal(remark.details, earlier.details,
                             [](const Detail& one, const Detail& other) {
                               const auto* now = std::get_if<Quantity>(&one);
                               const auto* before = std::get_if<Quantity>(&other);
                               return now == nullptr || now->name == Name() ||
                                      (before != nullptr && now->value == before->value);
                             });
}

/// Reasons, equations and free bodies hold for any value; results, tables and diagrams do not.
bool tellsMore(const Entry& entry, const Entry& earlier) {
  if (const Quantity* result = resultOfEntry(entry)) {
    return result->value != resultOfEntry(earlier)->value;
  }
  if (const auto* remark = std::get_if<Remark>(&entry)) {
    return statesNewValue(*remark, std::get<Remark>(earlier));
  }
  const auto* figure = std::get_if<Figure>(&entry);
  return std::holds_alternative<Table>(entry) ||
         (figure != nullptr && !std::holds_alternative<FreeBodyFigure>(*figure));
}

/// The lines under such a title would not say where they hold without it.
bool namesAPlace(const Remark& title) {
  return !std::ranges::all_of(
      title.details, [](const Detail& each) { return std::holds_alternative<Name>(each); });
}

/// What `step` adds to `earlier`; none if it is another step, or takes another route.
std::optional<std::vector<Entry>> addedTo(const Step& earlier, const Step& step,
                                          const Bindings& sample) {
  if (step.title.phrase != earlier.title.phrase ||
      std::ranges::count(earlier.entries, nullptr, resultOfEntry) == std::ssize(earlier.entries)) {
    return std::nullopt;
  }
  std::vector<Entry> added;
  auto twin = earlier.entries.begin();
  bool strayed = false;
  for (const Entry& entry : step.entries) {
    if (twin == earlier.entries.end() || !playsSamePart(entry, *twin)) {
      added.push_back(entry);
      strayed = true;
      continue;
    }
    const Quantity* result = resultOfEntry(entry);
    if (result != nullptr && !becomes(resultOfEntry(*twin)->value, result->value, sample)) {
      return std::nullopt;
    }
    // After new matter, a line needs its old sentence again, or it would seem to belong there.
    if (tellsMore(entry, *twin) || (strayed && std::holds_alternative<Remark>(entry))) {
      strayed = false;
      added.push_back(entry);
      if (auto* line = std::get_if<Line>(&added.back())) {
        line->balance.reset();
      }
    }
    ++twin;
  }
  return twin == earlier.entries.end() ? std::optional(std::move(added)) : std::nullopt;
}

} // namespace

std::vector<Step> withoutRetracing(std::vector<Step> steps, std::span<const Step> inLetters,
                                   const Bindings& sample) {
  std::vector<Step> kept;
  bool afterNewMatter = false;
  for (Step& step : steps) {
    std::optional<std::vector<Entry>> added;
    for (auto earlier = inLetters.begin(); !added && earlier != inLetters.end(); ++earlier) {
      added = addedTo(*earlier, step, sample);
    }
    if (!added) {
      kept.push_back(std::move(step));
    } else if (!added->empty()) {
      if (namesAPlace(step.title)) {
        kept.push_back({std::move(step.title), {}});
      } else if (kept.empty() || kept.back().title.phrase != puttingBack) {
        kept.push_back({puttingBack, {Remark("given.same_formulas"_phrase)}});
      } else if (afterNewMatter) {
        kept.back().entries.emplace_back(Remark("given.other_formulas"_phrase));
      }
      afterNewMatter = std::ranges::any_of(
          *added, [](const Entry& entry) { return std::holds_alternative<Remark>(entry); });
      std::ranges::move(*added, std::back_inserter(kept.back().entries));
    }
  }
  return kept;
}

} // namespace intrados::lower
