#include "solver/model/supports/reactions.hpp"

namespace intrados {

Name Reaction::name() const {
  return kind == Kind::Tie ? Name("T")
                           : Name(kind == Kind::Vertical     ? "V"
                                  : kind == Kind::Horizontal ? "H"
                                                             : "M")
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

} // namespace intrados
