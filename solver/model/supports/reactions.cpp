#include "solver/model/supports/reactions.hpp"

#include "solver/derivation/roles.hpp"

namespace intrados {

Name Reaction::name() const {
  return kind == Kind::Tie ? "tie_force"_role
                           : (kind == Kind::Vertical     ? "vertical"_role
                              : kind == Kind::Horizontal ? "thrust"_role
                                                         : "moment"_role)
                                 .sub(letterOf(end));
}

Reactions Reactions::onPins(const Formula& upAtA, const Formula& upAtB, const Formula& inward) {
  return {{verticalA, upAtA}, {verticalB, upAtB}, {inwardA, inward}, {inwardB, inward}};
}

const Formula& Reactions::operator[](Reaction which) const {
  static const Formula nothing;
  const auto found = sizes_.find(which);
  return found == sizes_.end() ? nothing : found->second;
}

Reactions Reactions::each(const std::function<Formula(const Formula&)>& change) const {
  Reactions changed = *this;
  for (auto& entry : changed.sizes_) {
    entry.second = change(entry.second);
  }
  return changed;
}

Reactions Reactions::only(std::initializer_list<Reaction> kept) const {
  Reactions some;
  for (const Reaction which : kept) {
    some[which] = (*this)[which];
  }
  return some;
}

std::pair<Quantity, Quantity> defineVerticals(const OpenStep& step, const Formula& atA,
                                              const std::optional<Formula>& atB, Case which) {
  const Quantity first = step.define(verticalA.name().in(which), dim::force, atA, Sense::Upward);
  return {first,
          step.define(verticalB.name().in(which), dim::force, atB.value_or(first), Sense::Upward)};
}

} // namespace intrados
