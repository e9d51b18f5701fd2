#pragma once

#include "solver/methods/cables/cable_methods.hpp"
#include <set>

namespace intrados {

/// A cable that carries its loads alone. It has no moment anywhere, and that gives its shape.
class FreeCable final : public CableMethods {
public:
  /// Writes the working of a shape that follows from the reactions.
  FreeCable(LoadedStructure& loaded, SupportForces& supports, SectionForces& sections);

  std::optional<Answer> find(const Effect& effect, const OpenStep& user) override;
  bool showAlong(Scalar force, const OpenStep& user) override;
  bool showShape(const OpenStep& user) override;
  [[nodiscard]] std::vector<Landmark> letters() const override;
  void offerChecks(std::span<const Answer> answers, const OpenStep& step) override;

private:
  /// A straight length between two joints.
  struct Link {
    Name name;
    Quantity lift;
  };

  bool sagsSteadily(const OpenStep& user) override;
  [[nodiscard]] std::optional<Quantity> knownTension(Support end) const override {
    return supports_->knownResultant(end);
  }
  Formula pullOnTower(Support end, const OpenStep& user) override;
  [[nodiscard]] bool isPolygon() const;
  [[nodiscard]] bool isSymmetricPolygon() const;
  void offerOtherSide(const OpenStep& step);
  void offerClosure(std::span<const Answer> answers, const OpenStep& step);
  [[nodiscard]] Name jointName(std::size_t index) const;
  /// The sag, the height or the slope at a section, from there being no moment.
  std::optional<Answer> ordinate(const Effect& effect, const OpenStep& user);
  const std::vector<Link>& links(const OpenStep& user);
  /// The tension in each link, with the step that works them.
  const std::pair<OpenStep, std::vector<Quantity>>& tensions(const OpenStep& user);
  /// The tension at a support, or within a link, which needs no cut of its own.
  std::optional<Answer> tensionAt(const Effect& effect, const OpenStep& user);
  void showJoints(const OpenStep& parent);
  void showEquation(const OpenStep& parent);
  [[nodiscard]] Quantity lengthOfPolygon(const OpenStep& parent) const;
  Quantity sagAt(Section& section);

  SupportForces* supports_;
  SectionForces* sections_;
  Lazy<std::vector<Link>> links_;
  Lazy<std::pair<OpenStep, std::vector<Quantity>>> tensions_;
  Lazy<std::pair<OpenStep, std::array<Quantity, 2>>> endTensions_;
  std::set<std::string> sectionsPlaced_;
  Lazy<Quantity> polygonLength_;
  /// The sags of the inner joints, from left to right.
  std::vector<Formula> jointSags_;
  std::map<std::pair<const Section*, Scalar>, Quantity> found_;
};

} // namespace intrados
