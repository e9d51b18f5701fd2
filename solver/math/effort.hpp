#pragma once

#include "solver/math/value.hpp"

#include <cstdint>
#include <limits>

namespace intrados {

/// Algebraic work, counted in terms handled. It is a count and never a time, so that whether a
/// problem is solved or refused is the same on every machine.
enum class Effort : std::int64_t {};

/// Bounds the algebra on this thread while it lives. Past the bound every operation on sums throws
/// MathError::ExpressionTooLarge. Scopes nest: the inner one spends from the outer too.
class EffortLimit {
public:
  /// `cause` holds the symbols that a refusal should ask numbers for.
  explicit EffortLimit(Effort most, Value cause = {});
  ~EffortLimit();
  EffortLimit(const EffortLimit&) = delete;
  EffortLimit(EffortLimit&&) = delete;
  EffortLimit& operator=(const EffortLimit&) = delete;
  EffortLimit& operator=(EffortLimit&&) = delete;

  /// That of the innermost scope which has one.
  static Value likelyCause();

  /// Whether what is left of the innermost scope should be kept for work that cannot be left out.
  static bool isHalfSpent();

private:
  /// What the outer scope had left beyond this one's share.
  std::int64_t heldBack_;
  std::int64_t share_ = 0;
  Value cause_;
  const EffortLimit* outer_;
};

/// Called by the operations that take time.
void spendEffort(std::size_t terms);

bool isOutOfEffort();

/// For work that nobody asked for, and that can be left out: about a tenth of a second.
inline constexpr Effort unaskedEffort{300'000};

inline constexpr Effort unlimitedEffort{std::numeric_limits<std::int64_t>::max()};

} // namespace intrados
