#include "solver/math/effort.hpp"

#include "solver/math/algebra/memo.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace intrados {
namespace {

thread_local const EffortLimit* innermostLimit = nullptr;
thread_local std::int64_t effortLeft = std::numeric_limits<std::int64_t>::max();

} // namespace

EffortLimit::EffortLimit(Effort most, Value cause)
    : heldBack_(std::max<std::int64_t>(0, effortLeft - static_cast<std::int64_t>(most))),
      cause_(std::move(cause)), outer_(std::exchange(innermostLimit, this)) {
  effortLeft -= heldBack_;
  share_ = effortLeft;
  if (outer_ == nullptr) {
    openMemo();
  }
}

EffortLimit::~EffortLimit() {
  effortLeft += heldBack_;
  innermostLimit = outer_;
  if (outer_ == nullptr) {
    closeMemo();
  }
}

bool EffortLimit::isHalfSpent() {
  return innermostLimit != nullptr && effortLeft < innermostLimit->share_ / 2;
}

Value EffortLimit::likelyCause() {
  const EffortLimit* scope = innermostLimit;
  while (scope != nullptr && !scope->cause_.hasSymbols()) {
    scope = scope->outer_;
  }
  return scope == nullptr ? Value() : scope->cause_;
}

void spendEffort(std::size_t terms) {
  effortLeft -= std::min(effortLeft, static_cast<std::int64_t>(terms));
  if (effortLeft == 0) {
    throw MathError(MathError::Kind::ExpressionTooLarge);
  }
}

bool isOutOfEffort() { return effortLeft == 0; }

} // namespace intrados
