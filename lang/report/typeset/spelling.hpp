#pragma once

#include "lang/report/typeset/math.hpp"

#include <vector>

namespace intrados::report {

/// How an identifier is set: `theta_A_prime` is θ, with the subscript A and one prime.
struct Spelling {
  std::string letters;
  std::string subscript;
  int primes = 0;
  bool bar = false;
};

Spelling spell(std::string_view identifier);

/// A subscript of letters such as A or AB is italic; a number, or a word such as max, is upright.
bool hasItalicSubscript(const Spelling& spelling);

/// `atan` is printed as arctan.
std::string_view printedFunction(std::string_view name);

/// A stretch of one line of maths in one style, for a medium with no maths of its own, such as SVG.
struct Run {
  enum class Level : std::uint8_t { Base, Subscript, Superscript };

  std::string text;
  Level level = Level::Base;
  bool italic = false;
};

std::vector<Run> toRuns(const Math& math);

} // namespace intrados::report
