#pragma once

#include "solver/methods/loaded/loaded_structure.hpp"
#include "solver/methods/sections/extremes.hpp"
#include "solver/methods/sections/section.hpp"

#include <set>

namespace intrados {

/// Whether the structure is a frame that is small enough to take member by member.
bool isWorkedByMembers(const LoadedStructure& loaded);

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
  /// Works that extreme in full, and sketches the force. `inX` is the force as the solution has
  /// already written it in x, if it has.
  Answer extreme(Scalar scalar, Extremity which, const OpenStep& user,
                 const PiecewiseAnswer* inX = nullptr);
  /// Works the peaks that the diagram of M is drawn from; on a frame, its corners too.
  void workPeaks(const OpenStep& user, const PiecewiseAnswer* inX);
  /// The greatest sagging and hogging values in words, but for any that has been asked for.
  std::vector<Remark> describePeaks(Scalar moment);
  /// The one step that has all the diagrams. It gets this force's, and follows `working`.
  OpenStep draw(Scalar scalar, const OpenStep& working);

private:
  const ExtremeSearch& searchOf(Scalar scalar);
  const Answer& worked(Scalar scalar, Extremity which, const OpenStep& user,
                       const PiecewiseAnswer* inX);
  /// The force at an extreme, from its section; nothing where the function gives it more simply.
  std::optional<Quantity> atSection(Scalar scalar, const Extreme& found,
                                    const std::optional<Quantity>& parameter, const Name& name,
                                    const OpenStep& step, bool hasFunction);
  void workCorners(const OpenStep& user);
  /// Writes M along the part of a member in which it peaks.
  void writeAlongMember(const Extreme& peak, const OpenStep& step);
  Quantity find(Scalar scalar, Section& section, Side side);
  Section* known(const Station& station);
  void explainNoMoment(const Section& section);
  void explainMoment(const Section& section, const Quantity& moment);
  /// Says that hogging governs the design, or else compares the sagging with a beam's.
  void weighMoments(const Value& greatest, const OpenStep& step);
  Quantity thrustLine(Section& section, Side side);

  LoadedStructure* loaded_;
  bool explainedNoMoment_ = false;
  std::set<const Section*> explained_;
  /// By x at the sample, which only narrows the search.
  std::multimap<double, Section> sections_;
  std::map<Scalar, ExtremeSearch> searches_;
  std::map<std::pair<Scalar, Extremity>, Lazy<Answer>> extremes_;
  std::set<std::pair<Scalar, Extremity>> asked_;
  Lazy<bool> corners_;
  std::optional<OpenStep> diagrams_;
  std::set<Scalar> drawn_;
};

} // namespace intrados
