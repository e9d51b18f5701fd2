#pragma once

#include "solver/derivation/remark.hpp"

#include <exception>
#include <stdexcept>

namespace intrados {

/// A caller's tag on a part of a problem. A refusal hands it back to say where the fault lies.
enum class Origin : std::uint32_t { Unknown = 0 };

/// Why a problem or a question has no answer. The wording of `reason` includes the fix.
struct Refusal {
  Remark reason;
  Origin origin = Origin::Unknown;
};

class Refused : public std::exception {
public:
  explicit Refused(std::vector<Refusal> refusals) : refusals_(std::move(refusals)) {}
  explicit Refused(Remark reason, Origin origin = Origin::Unknown)
      : refusals_{{std::move(reason), origin}} {}

  [[nodiscard]] const std::vector<Refusal>& refusals() const { return refusals_; }
  /// The key of the first reason.
  [[nodiscard]] const char* what() const noexcept override {
    return refusals_.front().reason.phrase.key.data();
  }

private:
  std::vector<Refusal> refusals_;
};

/// The independent check disagrees with the solution: a fault in this library, not in the problem.
class CheckFailed : public std::logic_error {
public:
  using std::logic_error::logic_error;
};

class MathError;

/// The reason for a failed operation, with the `assume` or the number that would settle it.
Remark reasonFor(const MathError& error);

/// The symbols of a value, as a list for a refusal to name.
Detail symbolsOf(const Value& subject);

} // namespace intrados
