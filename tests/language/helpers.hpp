#pragma once

#include "lang/check/check_file.hpp"
#include "lang/lower/solve.hpp"
#include "tests/support/catch.hpp"

namespace intrados::testing {

inline const std::string bareArch = "arch three-hinged parabolic\nspan 16 m\nrise 3 m\n";
/// V_A = 150 kN, and H = 400/3 kN.
inline const std::string loadedArch = bareArch + "load uniform 25 kN/m on left half\n";

inline check::CheckedFile loadText(std::string_view bytes,
                                   std::map<std::string, std::string> others = {}) {
  return check::checkFile("test.arch", bytes, check::MemoryFiles(std::move(others)));
}

/// Every error as it is printed; empty for a sound file.
inline std::string errorsOf(const check::CheckedFile& file) {
  std::string printed;
  for (const syntax::Diagnostic& diagnostic : file.diagnostics) {
    printed += diagnostic.severity == syntax::Severity::Error ? syntax::render(diagnostic) : "";
  }
  return printed;
}

inline check::CheckedProblem checkedText(std::string_view bytes) {
  const check::CheckedFile file = loadText(bytes);
  INFO(errorsOf(file));
  REQUIRE(file.problems.size() == 1);
  return file.problems.front();
}

inline lower::SolvedProblem solvedText(std::string_view bytes, const lower::Options& options = {}) {
  lower::Outcome outcome = lower::solve(checkedText(bytes), options);
  REQUIRE(outcome.solved);
  return std::move(*outcome.solved);
}

inline std::string repeated(std::string_view part, std::size_t times) {
  std::string whole;
  for (std::size_t i = 0; i < times; ++i) {
    whole += part;
  }
  return whole;
}

inline bool mentions(const std::string& text, std::string_view part) {
  UNSCOPED_INFO(text.substr(0, 600));
  return text.find(part) != std::string::npos;
}

} // namespace intrados::testing
