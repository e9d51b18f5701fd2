#include "lang/homework/reading/directions.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/wording.hpp"
#include "lang/syntax/text/characters.hpp"

#include <algorithm>
#include <array>

namespace intrados::homework {
namespace {

struct Direction {
  Phrase words;
  /// The senses in which it is positive and negative.
  Sense with = Sense::None;
  Sense against = Sense::None;
};

const auto directions = std::to_array<Direction>({
    {"typed.upward"_phrase, Sense::Upward, Sense::Downward},
    {"typed.downward"_phrase, Sense::Downward, Sense::Upward},
    {"typed.inward"_phrase, Sense::Inward},
    {"typed.outward"_phrase, Sense::None, Sense::Inward},
    {"typed.rightward"_phrase, Sense::Rightward},
    {"typed.leftward"_phrase, Sense::None, Sense::Rightward},
    {"typed.sagging"_phrase, Sense::Sagging},
    {"typed.hogging"_phrase, Sense::None, Sense::Sagging},
    {"typed.compression"_phrase, Sense::Compression, Sense::Tension},
    {"typed.tension"_phrase, Sense::Tension, Sense::Compression},
    {"typed.counterclockwise"_phrase, Sense::Counterclockwise, Sense::Clockwise},
    {"typed.clockwise"_phrase, Sense::Clockwise, Sense::Counterclockwise},
});

/// 1 if the direction is the result's positive one, −1 if it is the other, and else 0.
int signOfDirection(const Direction& direction, const lower::Result& result) {
  const auto signIn = [&](Sense sense) {
    return sense == Sense::None         ? 0
           : direction.with == sense    ? 1
           : direction.against == sense ? -1
                                        : 0;
  };
  if (const int sign = signIn(result.sense); sign != 0 || !result.solverQuery) {
    return sign;
  }
  const Scalar scalar = result.solverQuery->effect.scalar;
  if (scalar == Scalar::HorizontalA || scalar == Scalar::HorizontalB) {
    return signIn(Sense::Rightward) * (scalar == Scalar::HorizontalA ? 1 : -1);
  }
  // A thrust acts to the right at one support and to the left at the other: either gives its size.
  if (scalar == Scalar::Thrust && signIn(Sense::Rightward) != 0) {
    return result.number.isNumeric() && result.number.toDouble() < 0 ? -1 : 1;
  }
  return scalar == Scalar::Tension ? signIn(Sense::Tension) : 0;
}

struct DirectionWord {
  std::string_view word;
  const Direction* direction;
};

/// Those of the language in force and of English. The longest come first, as one may hold another.
std::vector<DirectionWord> directionWords() {
  std::vector<DirectionWord> words;
  const auto addWords = [&] {
    for (const Direction& direction : directions) {
      for (std::string_view rest = report::wordingOf(direction.words); !rest.empty();) {
        words.push_back({rest.substr(0, rest.find('|')), &direction});
        rest.remove_prefix(std::min(words.back().word.size() + 1, rest.size()));
      }
    }
  };
  addWords();
  if (!report::localeInForce().isEnglish()) {
    const report::InLocale english{check::Locale()};
    addWords();
  }
  std::ranges::stable_sort(words, std::greater<>(),
                           [](const DirectionWord& each) { return each.word.size(); });
  return words;
}

const Direction* takeLastWord(std::string& text) {
  std::string lower = text.substr(0, text.find_last_not_of(" .)") + 1);
  std::ranges::transform(lower, lower.begin(), syntax::lowerCase);
  for (const auto& [word, direction] : directionWords()) {
    std::size_t begin = lower.size() - word.size();
    if (!lower.ends_with(word) ||
        (begin > 0 && report::isLower(lower[begin - 1]) && report::isLower(word.front()))) {
      continue;
    }
    // As a solution prints it: −100 kN·m (100 kN·m hogging).
    if (text.find(')', begin) != std::string::npos && text.rfind('(', begin) != std::string::npos) {
      begin = std::max<std::size_t>(text.rfind('(', begin), 1);
    }
    text.resize(begin);
    text.erase(text.find_last_not_of(" ,;(") + 1);
    return direction;
  }
  return nullptr;
}

/// A first word that does not describe the result is left, since it may begin a remark.
std::optional<int> takeFirstWord(std::string& text, const lower::Result& result) {
  const std::string lower = syntax::lowered(text);
  const std::size_t begin = text.starts_with('(') ? 1 : 0;
  for (const auto& [word, direction] : directionWords()) {
    const std::size_t end = begin + word.size();
    const std::size_t value = text.find_first_not_of(" ,:)", end);
    if (value == std::string::npos || lower.compare(begin, word.size(), word) != 0 ||
        (report::isLower(lower[end]) && report::isLower(word.back()))) {
      continue;
    }
    if (const int sign = signOfDirection(*direction, result); sign != 0) {
      text.erase(0, value);
      return sign;
    }
  }
  return std::nullopt;
}

} // namespace

std::optional<int> takeDirection(std::string& text, const lower::Result& result) {
  if (text.find_first_not_of("0123456789.,+- ") == std::string::npos) {
    return std::nullopt;
  }
  const Direction* direction = takeLastWord(text);
  return direction == nullptr ? takeFirstWord(text, result)
                              : std::optional(signOfDirection(*direction, result));
}

bool isAskedBySize(const lower::Result& result, const lower::SolvedProblem& solved) {
  const auto textSays = [&](Phrase word) {
    return std::ranges::any_of(solved.text, [&](const lower::TextPiece& piece) {
      const auto* words = std::get_if<std::string>(&piece);
      return words != nullptr &&
             syntax::lowered(*words).find(report::wordedPlainly(word)) != std::string::npos;
    });
  };
  const std::optional<Query>& query = result.solverQuery;
  const bool isWorded = query && query->effect.scalar == Scalar::Moment &&
                        query->kind == Query::Kind::Min && !query->effect.at;
  const bool isNegative = !result.number.isNumeric() || result.number.toDouble() < 0;
  return isNegative &&
         (isWorded || (result.sense == Sense::Sagging && textSays("sense.hogging"_phrase) &&
                       !textSays("sense.sagging"_phrase)));
}

} // namespace intrados::homework
