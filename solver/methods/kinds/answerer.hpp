#pragma once

#include "solver/derivation/worksheet.hpp"
#include "solver/methods/kinds/data_used.hpp"
#include "solver/model/query.hpp"
#include "solver/verify/equilibrium.hpp"

#include <vector>

namespace intrados {

/// A structure under its loads, as an Analysis questions it: a rib or a cable, or a truss.
class Answerer {
public:
  Answerer() = default;
  virtual ~Answerer() = default;
  Answerer(const Answerer&) = delete;
  Answerer& operator=(const Answerer&) = delete;

  virtual std::vector<Answer> find(const Query& query, const OpenStep& user) = 0;
  virtual Findings find(const Request& request, const OpenStep& user) = 0;
  /// Checks the solution, and offers printedCheck() what could be shown.
  virtual void showChecks(const OpenStep& step) = 0;
  /// All of the derivation but its steps. Refuses a prescribed method that did not suit.
  [[nodiscard]] virtual Derivation question() const = 0;
  [[nodiscard]] virtual DataUsed dataUsed() const = 0;
  /// The sizes of a typical force and of the span, at the sample.
  [[nodiscard]] virtual double forceScale() const = 0;
  [[nodiscard]] virtual double lengthScale() const = 0;
};

} // namespace intrados
