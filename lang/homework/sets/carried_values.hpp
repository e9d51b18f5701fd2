#pragma once

#include "lang/check/check_file.hpp"

namespace intrados::homework {

/// For each problem of a file, the place of the one that it was before an edit; none if it is new.
/// A problem is known by its text, then by its title, its random values, and at last its place.
std::vector<std::optional<std::size_t>> earlierPlaces(const check::CheckedFile& file,
                                                      const check::CheckedFile& earlier);

/// What one variable drew, in SI units.
struct DrawnValue {
  std::string name;
  Value value;
  Dimension dimension;
};

std::vector<DrawnValue> valuesDrawn(const check::CheckedProblem& problem,
                                    const check::Choices& choices);

/// `first`, continued up to `count` variables with the choices that give `values`. None where a
/// variable no longer has its value, or had none.
std::optional<check::Choices> choicesGiving(const check::CheckedProblem& problem,
                                            check::Choices first, std::size_t count,
                                            std::span<const DrawnValue> values);

} // namespace intrados::homework
