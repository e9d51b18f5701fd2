#pragma once

#include "lang/check/checked_problem.hpp"
#include "lang/variants/variant_pool.hpp"

#include <span>

namespace intrados::variants {

/// One student's choices for each problem of a file.
using StudentVariant = std::vector<check::Choices>;

/// The effort that one problem may waste in a row: 50,000 draws, or 1,000 that must be solved.
inline constexpr DrawWork problemPatience = 50'000;

/// The different variants that have the same values of the file's shared variables.
///
/// Variant n takes draw n of each problem's pool, going round again in a pool that has run out.
/// Once all have run out, the variants are the other ways of combining those draws.
class StudentVariants {
public:
  StudentVariants(std::span<const check::CheckedProblem> problems, const Combination& shared,
                  const Generator& generator);

  /// Finds the first draw of each pool; rejected where some problem has none.
  Verdict open(DrawWork patience, std::size_t threads);
  /// Judges, ahead of next(), the draws of the first `count` variants.
  void prepare(std::size_t count, std::size_t threads);
  std::optional<StudentVariant> next();

private:
  [[nodiscard]] Combination diagonal(std::size_t number) const;
  std::optional<Combination> nextRecombination();

  std::span<const check::CheckedProblem> problems_;
  Combination shared_;
  Generator generator_;
  std::vector<VariantPool> pools_;
  std::size_t given_ = 0;
  std::optional<Shuffle> recombinations_;
};

/// `L = 18 m, w = 25 kN/m`, of the first `count` variables.
std::string describeDraw(const check::CheckedProblem& problem, const check::Choices& choices,
                         std::size_t count);

} // namespace intrados::variants
