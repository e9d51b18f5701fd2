#pragma once

#include "solver/methods/cables/derived_results.hpp"
#include "solver/methods/checks/result_check.hpp"
#include "solver/methods/diagrams/diagrams.hpp"
#include "solver/methods/displacements/displacements.hpp"
#include "solver/methods/forces/hinge_force.hpp"
#include "solver/methods/forces/stress_survey.hpp"
#include "solver/methods/forces/support_forces.hpp"
#include "solver/methods/forces/unbent_rib.hpp"
#include "solver/methods/idle_data.hpp"
#include "solver/methods/kinds/own_methods.hpp"
#include "solver/methods/moving/worst_cases.hpp"

#include <set>

namespace intrados {

/// Hands each question to the method that answers it, and closes the solution with its check.
class Dispatcher {
public:
  explicit Dispatcher(LoadedStructure& loaded);

  Dispatcher(const Dispatcher&) = delete;

  Dispatcher& operator=(const Dispatcher&) = delete;

  std::vector<Answer> find(const Query& query, const OpenStep& user);
  Findings find(const Request& request, const OpenStep& user);
  void showChecks(const OpenStep& step);
  /// The problem as stated, with the sections that have been asked about.
  [[nodiscard]] Derivation question() const;
  [[nodiscard]] DataUsed dataUsed() const;
  [[nodiscard]] const LoadedStructure& loaded() const { return *loaded_; }

private:
  std::unique_ptr<OwnMethods> makeOwnMethods();
  /// Those that the problem could prescribe, given what has been asked.
  [[nodiscard]] std::vector<SolutionMethod> suitableMethods() const;
  /// Refuses a result that this structure does not have.
  void require(Scalar scalar);
  std::vector<Answer> answer(const Query& query, const OpenStep& user);
  std::vector<Answer> plain(const Effect& effect, const OpenStep& user);
  std::vector<Answer> bySharedMethod(const Effect& effect, const OpenStep& user);
  Quantity ofShape(Scalar scalar, const OpenStep& user);
  const Quantity& degree(const OpenStep& user);
  Answer extreme(const Effect& effect, Extremity which, const OpenStep& user);
  Answer extremeOfBothFaces(Extremity which, const OpenStep& user);
  WorstCases& worstCases();

  Findings answer(const Request& request, const OpenStep& user);
  Findings reactions(const OpenStep& user);
  Findings section(const Position& at, const OpenStep& user);
  Findings piecewise(Scalar scalar, const OpenStep& user);
  Findings drawDiagrams(const std::vector<Scalar>& forces, const OpenStep& user);
  Findings influenceLine(const Effect& effect, const OpenStep& user);
  Findings usualQuestions(const OpenStep& user);

  void checkFunctions();
  void checkLines(const Effect& effect);

  LoadedStructure* loaded_;
  SupportForces supports_;
  SectionForces sections_;
  UnbentRib unbent_;
  InTermsOfX inX_;
  Diagrams diagrams_;
  StressSurvey stresses_;
  HingeForce hinge_;

  Displacements displacements_;
  InfluenceLines lines_;
  std::optional<WorstCases> worstCases_;
  std::unique_ptr<OwnMethods> own_;
  DerivedResults derived_;
  ResultCheck check_;
  /// The plain questions that have been answered, in their order.
  std::vector<Effect> asked_;
  std::vector<Answer> answers_;
  /// Every result that a question has concerned.
  std::set<Scalar> required_;
  std::set<Scalar> checkedFunctions_;
  /// The first influence line that was asked for at a section.
  std::optional<std::pair<Scalar, const InfluenceLine*>> firstLine_;

  bool leftMovingLoadOut_ = false;
  bool usesSection_ = false;
  Lazy<Quantity> degree_;
  Lazy<Quantity> length_;
  Lazy<PiecewiseAnswer> equation_;
  /// The findings of requests that have no argument, so that each is worked once.
  std::map<Request::Kind, Lazy<Findings>> wholeRequests_;
};

} // namespace intrados
