#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"
#include "solver/methods/sections/extremes.hpp"
#include "solver/methods/sections/section.hpp"

namespace intrados {

/// Answers questions about sections and about the extremes among them, under the fixed loads.
class SectionForces {
public:
  explicit SectionForces(LoadedStructure& loaded) : loaded_(&loaded) {}

  /// The working at a position, which is one step however many questions are put to it.
  Section& at(const Position& position, const OpenStep& user);
  Section& at(const Station& station, const OpenStep& user,
              const std::optional<Quantity>& parameter = {});
  /// One answer, or two where the sides differ and the effect names neither.
  std::vector<Answer> find(const Effect& effect, const OpenStep& user);
  /// Works that extreme in full; the other candidates get a row of a table each.
  /// `inX` is the force as the solution has already written it in x, if it has.
  Answer extreme(Scalar scalar, Extremity which, const OpenStep& user,
                 const PiecewiseAnswer* inX = nullptr);

private:
  struct Extremes {
    ExtremeSearch search;
    OpenStep comparison;
    std::map<Extremity, Answer> worked;
  };

  Quantity find(Scalar scalar, Section& section, Side side);
  Section* known(const Station& station);
  void explainNoMoment(const Section& section);
  /// Says which moment governs the design, and compares that with a beam's.
  void weighMoments(const Extremes& extremes, const Value& greatest, const OpenStep& step);
  void compareWithBeam(const Value& peak, const OpenStep& step);
  Quantity thrustLine(Section& section, Side side);

  LoadedStructure* loaded_;
  bool explainedNoMoment_ = false;
  /// By x at the sample, which only narrows the search.
  std::multimap<double, Section> sections_;
  std::map<Scalar, Lazy<Extremes>> extremes_;
};

} // namespace intrados
