#pragma once

#include <string>
#include <string_view>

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

} // namespace intrados::report
