#pragma once

#include "lang/report/document/report_context.hpp"

namespace intrados::report {

/// Stages joined by equals signs. Of two neighbours that read the same, in whatever order, only
/// the later is kept.
class Chain {
public:
  void add(Math stage);
  [[nodiscard]] Math joined() const { return Math(earlier_).add(last_); }

private:
  /// With the equals sign after each stage.
  Math earlier_;
  Math last_;
};

/// A result as it is printed; what is left of a cancellation among such terms becomes 0.
Expression printedResult(const Quantity& result, double largestTerm, ReportContext& context);

/// Ends a chain with the short exact form, if there is one, and the printed result with its unit.
Math concluded(Chain chain, const Quantity& result, const Expression& printed,
               const ReportContext& context, bool afterRounding = false);

/// How far a calculator may be from a printed result. None where that has no one number to match.
std::optional<double> toleranceOf(const Quantity& result, const Expression& printed,
                                  double largestTerm, int digits);

} // namespace intrados::report
