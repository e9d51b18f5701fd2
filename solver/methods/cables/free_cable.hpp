#pragma once

#include "solver/methods/cables/cable_methods.hpp"

namespace intrados {

/// A cable that carries its loads alone. It has no moment anywhere, and that gives its shape.
class FreeCable final : public CableMethods {
public:
  /// Writes the working of a shape that follows from the reactions.
  FreeCable(LoadedStructure& loaded, SupportForces& supports, SectionForces& sections);

  std::optional<Answer> find(const Effect& effect, const Page& user) override;
  bool showAlong(Scalar force, const Page& user) override;

private:
  /// A straight length between two joints.
  struct Link {
    Name name;
    Quantity lift;
  };

  bool sagsSteadily(const Page& user) override;
  [[nodiscard]] std::optional<Quantity> knownTension(Support end) const override {
    return supports_->knownResultant(end);
  }
  Formula pullOnTower(Support end, const Page& user) override;
  [[nodiscard]] bool isPolygon() const;
  [[nodiscard]] Name jointName(std::size_t index) const;
  /// The sag, the height or the slope at a section, from there being no moment.
  std::optional<Answer> ordinate(const Effect& effect, const Page& user);
  const std::vector<Link>& links(const Page& user);
  void showJoints(const Page& parent);
  void showEquation(const Page& parent);
  Quantity sagAt(Section& section);

  SupportForces* supports_;
  SectionForces* sections_;
  Lazy<std::vector<Link>> links_;
  Lazy<bool> tensions_;
  /// The sags of the inner joints, from left to right.
  std::vector<Quantity> jointSags_;
  std::map<std::pair<const Section*, Scalar>, Quantity> found_;
};

} // namespace intrados
