#pragma once

#include "lang/lower/solve.hpp"
#include "solver/math/math_error.hpp"

#include <utility>

namespace intrados::lower {

/// Gathers a problem's failures, and turns the solver's origins back into places in the file.
class FaultList {
public:
  /// A tag for the solver to hand back. The span must outlive this list.
  Origin originOf(const syntax::Span& span);

  /// Runs `work`, and says whether it succeeded. A failure that names no place is laid at `span`.
  template <typename Work> bool attempt(const syntax::Span& span, Work work) {
    try {
      work();
      return true;
    } catch (const syntax::Rejected& rejected) {
      add(rejected.diagnostic());
    } catch (const MathError& error) {
      add(LocatedRefusal{span, reasonFor(error)});
    } catch (const Refused& refused) {
      add(refused, span);
    }
    return false;
  }

  [[nodiscard]] bool empty() const { return failures_.empty(); }
  std::vector<Failure> take() { return std::exchange(failures_, {}); }

  void add(Failure failure);

private:
  void add(const Refused& refused, const syntax::Span& span);

  std::vector<const syntax::Span*> origins_;
  std::vector<Failure> failures_;
};

} // namespace intrados::lower
