#pragma once

#include "solver/derivation/refusal.hpp"
#include "solver/math/math_error.hpp"

namespace intrados {

/// Runs `work`. Whatever it refuses without naming a place, or cannot compute, is laid at `origin`.
template <typename Work> decltype(auto) blaming(Origin origin, Work work) {
  try {
    return work();
  } catch (const MathError& error) {
    throw Refused(reasonFor(error), origin);
  } catch (const Refused& refused) {
    std::vector<Refusal> refusals = refused.refusals();
    for (Refusal& refusal : refusals) {
      if (refusal.origin == Origin::Unknown) {
        refusal.origin = origin;
      }
    }
    throw Refused(std::move(refusals));
  }
}

/// Gathers the refusals of independent pieces of work, so that one run reports them all.
class Faults {
public:
  template <typename Work> void attempt(Origin origin, Work work) {
    try {
      blaming(origin, work);
    } catch (const Refused& refused) {
      found_.insert(found_.end(), refused.refusals().begin(), refused.refusals().end());
    }
  }

  void throwIfAny() const {
    if (!found_.empty()) {
      throw Refused(found_);
    }
  }

private:
  std::vector<Refusal> found_;
};

/// The two sides of the inequality that makes a value positive: its subtracted terms, then its
/// added ones.
std::vector<Detail> sidesOf(const Value& subject, Dimension dimension = dim::number);

/// Refuses a value that is not proved to be positive; `what` names it.
void requirePositive(const Value& value, Phrase what);

/// Runs work that only illustrates. Where symbols put it out of reach, it is left out.
template <typename Work> bool ifWithinReach(Work work) {
  try {
    blaming(Origin::Unknown, work);
    return true;
  } catch (const Refused&) {
    return false;
  }
}

} // namespace intrados
