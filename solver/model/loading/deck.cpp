#include "solver/model/loading/deck.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/model/loads/concentrated.hpp"
#include "solver/model/loads/direction.hpp"
#include "solver/model/loads/integrated.hpp"
#include "solver/model/loads/projected.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Past this many columns their loads go into a table.
constexpr std::size_t mostColumnsWorked = 13;

} // namespace

DeckLoads::DeckLoads(const Structure& structure, const OpenStep& step)
    : structure_(&structure), step_(step), terms_(structure.columns.size()),
      uniform_(structure.columns.size()) {
  const std::size_t panels = terms_.size() - 1;
  step.say("deck.lever_rule"_phrase);
  bool even = true;
  for (std::size_t column = 1; column < panels; ++column) {
    even = even && xOf(column) * panels == xOf(panels) * column;
  }
  if (even) {
    step.say("deck.panel"_phrase);
    panel_ = step.define("panel"_role, dim::length, structure.span() / Formula(panels));
  }
}

Formula DeckLoads::lengthOf(std::size_t panel) const {
  return panel_ ? Formula(*panel_) : Formula(xOf(panel + 1) - xOf(panel), dim::length);
}

void DeckLoads::addOnPanel(std::size_t panel, const Component& load) {
  const Formula length = lengthOf(panel);
  const auto shareAt = [&](const Value& arm) {
    return arm == length.evaluate() ? load.size : load.size * Formula(arm, dim::length) / length;
  };
  const bool couple = load.kind == Component::Kind::Clockwise;
  terms_[panel] = terms_[panel] +
                  (couple ? -(load.size / length) : shareAt(xOf(panel + 1) - load.line.value()));
  terms_[panel + 1] =
      terms_[panel + 1] + (couple ? load.size / length : shareAt(load.line.value() - xOf(panel)));
}

void DeckLoads::addForce(const Value& x, const Formula& down) {
  std::size_t panel = 0;
  while (panel + 2 < terms_.size() && compareLengths(x, xOf(panel + 1)) > 0) {
    ++panel;
  }
  addOnPanel(panel, {Component::Kind::Down, down, Length(x)});
}

void DeckLoads::addSpread(const Station& from, const Station& to, const Intensity& intensity,
                          Direction direction) {
  const Geometry& geometry = structure_->geometry;
  const OpenStep working = terms_.size() > mostColumnsWorked ? step_.sheet().scratch() : step_;
  const bool isFormula = intensity.start.value.hasVariables();
  const auto fraction = [&](const Station& at) {
    return (at.point.x - from.point.x) / (to.point.x - from.point.x);
  };
  std::optional<std::pair<Value, Quantity>> last;
  const auto intensityAt = [&](const Station& at) {
    Quantity known = intensity.at(fraction(at));
    if (!known.name.empty() || known.value.isZero()) {
      return known;
    }
    if (!last || last->first != at.point.x) {
      const Formula first = intensity.start.value.isZero() ? Formula() : Formula(intensity.start);
      const Formula second = intensity.end.value.isZero() ? Formula() : Formula(intensity.end);
      const Formula length(to.point.x - from.point.x, dim::length);
      working.say("deck.intensity_at"_phrase, {someLength(at.point.x)});
      last = {at.point.x,
              working.define("local_intensity"_role.sub("x" + std::to_string(++intensitiesNamed_)),
                             dim::intensity,
                             (first * Formula(to.point.x - at.point.x, dim::length) +
                              second * Formula(at.point.x - from.point.x, dim::length)) /
                                 length)};
    }
    return last->second;
  };
  for (std::size_t panel = 0; panel + 1 < terms_.size(); ++panel) {
    const Station& left =
        compareLengths(from.point.x, xOf(panel)) > 0 ? from : structure_->columns[panel];
    const Station& right =
        compareLengths(to.point.x, xOf(panel + 1)) < 0 ? to : structure_->columns[panel + 1];
    if (compareLengths(left.point.x, right.point.x) >= 0) {
      continue;
    }
    if (!isFormula && intensity.isUniform() && left.point.x == xOf(panel) &&
        right.point.x == xOf(panel + 1)) {
      uniform_[panel][1] = uniform_[panel + 1][0] =
          uniform_[panel][1] + directed(intensity.start, direction);
      continue;
    }
    working.say("deck.on_panel"_phrase, {someLength(left.point.x), someLength(right.point.x)});
    const Intensity part{intensityAt(left), intensityAt(right)};
    for (const LoadPtr& load :
         isFormula ? formulaLoads(geometry, left, right, intensity.start, direction, false)
                   : projectedLoads(geometry, left, right, part, direction)) {
      for (const Component& component : load->resolve(working, names_)) {
        addOnPanel(panel, component);
      }
    }
  }
}

std::vector<LoadPtr> DeckLoads::onRib() const {
  const bool many = terms_.size() > mostColumnsWorked;
  Table table{
      {{Remark("column.load"_phrase), dim::number},
       columnOf("x"_role, dim::length),
       columnOf(structure_->jointsUnderDeck.empty() ? "column_load"_role : "joint_load"_role,
                dim::force)}};
  std::vector<LoadPtr> loads;
  /// A column whose load is worked, with those that have the same.
  struct Worked {
    Value x;
    Quantity force;
    Formula sum;
    std::vector<Remark> alike;
  };
  std::vector<Worked> worked;
  step_.say("deck.columns"_phrase);
  for (std::size_t column = 0; column < terms_.size(); ++column) {
    const auto& [before, after] = uniform_[column];
    const auto half = [&](const Formula& intensity, std::size_t panel) {
      return intensity.isNothing() ? intensity : intensity * lengthOf(panel) / 2;
    };
    const bool alike = panel_ && !before.isNothing() && before.evaluate() == after.evaluate();
    const Formula sum =
        (alike ? before * *panel_ : half(before, column - 1) + half(after, column)) +
        terms_[column];
    if (sum.evaluate().isZero()) {
      continue;
    }
    const std::vector<std::string>& joints = structure_->jointsUnderDeck;
    const Name name =
        joints.empty() ? "column_load"_role.sub(column) : "joint_load"_role.sub(joints[column]);
    const auto twin = std::ranges::find(worked, sum.evaluate(),
                                        [](const Worked& each) { return each.force.value; });
    const Quantity force{name, sum.evaluate(), dim::force};
    if (twin == worked.end()) {
      worked.push_back({xOf(column), force, sum, {}});
    } else {
      twin->alike.push_back({"deck.load_at"_phrase, {force, someLength(xOf(column))}});
    }
    table.rows.push_back({Remark("item"_phrase, {force.name}), xOf(column), force.value});
    loads.push_back(pointLoad(structure_->columns[column], force, Direction::Down));
  }
  if (many) {
    step_.add(std::move(table));
    return loads;
  }
  for (const Worked& each : worked) {
    step_.say("deck.column_at"_phrase, {someLength(each.x)});
    step_.aside(each.force.name, dim::force, each.sum);
    if (!each.alike.empty()) {
      step_.say("deck.likewise"_phrase, {each.alike});
    }
  }
  return loads;
}

} // namespace intrados
