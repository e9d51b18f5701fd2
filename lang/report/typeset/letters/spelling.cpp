#include "lang/report/typeset/letters/spelling.hpp"

#include "lang/report/typeset/letters/characters.hpp"
#include "lang/report/typeset/letters/greek.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/wording/catalog.hpp"

#include <algorithm>

namespace intrados::report {
namespace {

/// `theta` is θ, and `DeltaT` is ΔT.
std::string withGreek(std::string_view word) {
  if (word.size() > 1) {
    for (const GreekLetter& greek : greekLetters) {
      if (word == greek.name) {
        return std::string(greek.letter);
      }
    }
    constexpr std::string_view change = "Delta";
    if (word.starts_with(change) && word.size() == change.size() + 1) {
      return std::string("Δ") + word.back();
    }
  }
  return std::string(word);
}

void addSubscript(Spelling& spelling, std::string_view part) {
  constexpr std::string_view prime = "prime";
  if (part.starts_with(prime) && (part == prime || !isLower(part[prime.size()]))) {
    ++spelling.primes;
    part.remove_prefix(prime.size());
  }
  if (!part.empty()) {
    if (!spelling.subscript.empty()) {
      // M_0_A and N_D_left have two indices, but w_dead_load has one phrase.
      const bool word = std::ranges::count_if(spelling.subscript + withGreek(part), isLower) > 3 &&
                        std::ranges::any_of(spelling.subscript, isLower);
      spelling.subscript += word ? '_' : ',';
    }
    spelling.subscript += withGreek(part);
  }
}

} // namespace

Spelling spell(std::string_view identifier) {
  Spelling spelling;
  std::size_t end = std::min(identifier.find('_', 1), identifier.size());
  std::string_view stem = identifier.substr(0, end);
  while (stem.size() > 1 && isDigit(stem.back())) {
    spelling.subscript.insert(0, 1, stem.back());
    stem.remove_suffix(1);
  }
  constexpr std::string_view bar = "bar";
  if (stem.ends_with(bar) && isOneCharacter(withGreek(stem.substr(0, stem.size() - bar.size())))) {
    spelling.bar = true;
    stem.remove_suffix(bar.size());
  }
  spelling.letters = withGreek(stem);
  while (end < identifier.size()) {
    const std::size_t begin = end + 1;
    end = std::min(identifier.find('_', begin), identifier.size());
    addSubscript(spelling, identifier.substr(begin, end - begin));
  }
  return spelling;
}

bool hasItalicSubscript(const Spelling& spelling) {
  return !isDigits(spelling.subscript) && std::ranges::count_if(spelling.subscript, isLower) < 2;
}

std::string_view printedFunction(std::string_view name) {
  const std::string_view usual = name == "asin"   ? "arcsin"
                                 : name == "acos" ? "arccos"
                                 : name == "atan" ? "arctan"
                                                  : name;
  if (localeInForce().isEnglish()) {
    return usual;
  }
  return catalogOf(*localeInForce().language)
      .find("function." + std::string(usual))
      .value_or(usual);
}

} // namespace intrados::report
