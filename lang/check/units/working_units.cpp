#include "lang/check/units/working_units.hpp"

#include <algorithm>

namespace intrados::check {
namespace {

/// Keeps the first unit of one dimension that it is shown.
class FirstUnit {
public:
  FirstUnit(const Description& description, Dimension dimension) : dimension_(dimension) {
    const auto& units = description.preferredUnits;
    const auto chosen = std::ranges::find(units, dimension, &Unit::dimension);
    found_ = chosen == units.end() ? nullptr : &*chosen;
  }

  FirstUnit& in(const Term& term) {
    found_ = found_ != nullptr ? found_ : term.unit.partOf(dimension_);
    return *this;
  }
  FirstUnit& in(const LegTerm& leg) { return in(leg.to); }
  FirstUnit& in(const JointTerm& joint) { return in(joint.at); }
  FirstUnit& in(const LoadTerm& load) { return in(load.sizes); }
  FirstUnit& in(const MovingTerm& moving) { return in(moving.axles).in(moving.intensity); }
  FirstUnit& in(const Comparison& given) { return in(given.right).in(given.left); }
  FirstUnit& in(const TieTerm& tie) { return in(tie.stiffness); }
  FirstUnit& in(const SupportTerm& support) { return in(support.stiffness); }
  FirstUnit& in(const TemperatureTerm& temperature) { return in(temperature.change); }
  template <typename Part> FirstUnit& in(const std::optional<Part>& part) {
    return part ? in(*part) : *this;
  }
  template <typename Part> FirstUnit& in(const std::vector<Part>& parts) {
    for (auto part = parts.begin(); part != parts.end() && found_ == nullptr; ++part) {
      in(*part);
    }
    return *this;
  }

  [[nodiscard]] const Unit& orElse(const Unit& usual) const {
    return found_ == nullptr ? usual : *found_;
  }

private:
  Dimension dimension_;
  const Unit* found_ = nullptr;
};

} // namespace

WorkingUnits workingUnitsOf(const Description& said) {
  const ShapeTerm& shape = said.shape;
  WorkingUnits units;
  units.length = FirstUnit(said, dim::length)
                     .in(shape.span)
                     .in(shape.radius)
                     .in(shape.through)
                     .in(shape.legs)
                     .in(shape.joints)
                     .in(shape.rise)
                     .in(shape.riseFromA)
                     .in(shape.riseFromB)
                     .in(shape.crownAt)
                     .in(said.loads)
                     .orElse(units.length);
  const NamedUnit* kip = said.scope->findUnit("kip");
  const bool isImperial = units.length.name == "ft" || units.length.name == "in";
  units.force =
      FirstUnit(said, dim::force)
          .in(said.loads)
          .in(said.moving)
          .in(said.tie)
          .in(said.supports)
          .in(said.givens)
          .orElse(isImperial && kip->unit.dimension == dim::force ? kip->unit : units.force);
  units.temperature = FirstUnit(said, dim::temperature)
                          .in(said.temperature)
                          .in(said.expansion)
                          .orElse(units.temperature);
  return units;
}

} // namespace intrados::check
