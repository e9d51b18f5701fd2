#pragma once

#include "solver/methods/cables/towers.hpp"
#include "solver/methods/forces/section_forces.hpp"
#include "solver/methods/forces/support_forces.hpp"

#include <memory>

namespace intrados {

/// The routes that only a cable has. Each gives nothing where it does not apply, and the question
/// then goes to the method that serves any structure.
class CableMethods {
public:
  CableMethods(LoadedStructure& loaded, SupportForces& supports, SectionForces& sections)
      : loaded_(&loaded), supports_(&supports), sections_(&sections), towers_(loaded) {}
  virtual ~CableMethods() = default;
  CableMethods(const CableMethods&) = delete;
  CableMethods(CableMethods&&) = delete;
  CableMethods& operator=(const CableMethods&) = delete;
  CableMethods& operator=(CableMethods&&) = delete;

  /// The sag, the height or the slope at a section.
  virtual std::optional<Answer> ordinate(const Effect& /*effect*/, const Page& /*user*/) {
    return {};
  }

  /// What is to be said beside the reactions.
  virtual std::vector<Remark> besideReactions(const Page& /*user*/) { return {}; }

  /// Works the tension all along the cable, and says whether it has.
  virtual bool tensions(const Page& /*user*/) { return false; }

  /// A result that only a cable has: its stretch, or a force in a hanger, a back-stay or a tower.
  Answer find(const Effect& effect, const Page& user);
  /// A force on a tower of a stiffened cable, over H.
  Quantity towerPerUnitPull(const Effect& effect, const Page& user) {
    return towers_.perUnitPull(effect.scalar, towerOf(effect, user), user);
  }
  /// The tower that the effect is at. Refuses any other place.
  [[nodiscard]] Support towerOf(const Effect& effect, const Page& user) const;
  [[nodiscard]] bool usesTowers() const { return towers_.isUsed(); }
  /// Adds what a student can repeat of the checks on those.
  void check(const Page& page) const { towers_.check(page); }

  /// Under the fixed loads.
  std::optional<Answer> extremeTension(Extremity which, const Page& user);

  /// Of a parabola whose lowest point is known, with the usual approximation beside it.
  [[nodiscard]] std::optional<Quantity> length(const Page& parent) const;

protected:
  /// The vertical parts of the tension at A and at B, if it is known to fall steadily between them.
  virtual std::optional<std::pair<Formula, Formula>> liftAtTowers(const Page& user) = 0;

  /// The downward pull of the cable itself on a tower.
  virtual Formula pullOnTower(Support end, const Page& user) = 0;
  virtual Quantity inHanger(Scalar scalar, const Page& user);

  [[nodiscard]] LoadedStructure& loaded() const { return *loaded_; }
  [[nodiscard]] SectionForces& sections() const { return *sections_; }

private:
  Quantity stretch(const Page& parent);
  std::optional<Answer> greatestTension(const Page& parent);
  std::optional<Answer> leastTension(const Page& parent);

  LoadedStructure* loaded_;
  SupportForces* supports_;
  SectionForces* sections_;
  Towers towers_;
  Lazy<Quantity> stretch_;
  std::map<Extremity, Lazy<std::optional<Answer>>> extremes_;
};

} // namespace intrados
