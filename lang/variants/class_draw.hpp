#pragma once

// Random values, for `solve`, `check` and homework alike. Each problem has a VariantPool: its
// combinations in a seeded shuffle, less those that break a `require` or have no solution.
// StudentVariants takes one from each pool. The result depends on the file and the seed alone: not
// on the threads, the machine or the release.

#include "lang/lower/solve.hpp"
#include "lang/variants/student_variants.hpp"

#include <map>

namespace intrados::variants {

struct ClassDraw {
  /// One for each student; none if there are failures.
  std::vector<StudentVariant> variants;
  /// Why no draw would do, by the index of the problem.
  std::map<std::size_t, std::shared_ptr<const lower::Outcome>> failures;
};

/// Draws the variants of a class. Variant n depends on the file, the seed and n alone.
///
/// Variants differ while the ranges allow. A variable above the first `problem` has one value in
/// all of a student's problems. A problem with no variables is not solved here.
ClassDraw drawForClass(std::span<const check::CheckedProblem> problems, std::uint64_t seed,
                       std::size_t students, std::size_t threads = 0);

/// The different variants of one problem in a class, in the order that they were drawn.
std::vector<check::Choices> distinctVariants(std::span<const StudentVariant> variants,
                                             std::size_t problem);

/// A warning for each problem of which some students got the same variant.
std::vector<syntax::Diagnostic> warnOfRepeats(std::span<const check::CheckedProblem> problems,
                                              std::span<const StudentVariant> variants);

} // namespace intrados::variants
