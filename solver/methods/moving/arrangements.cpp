#include "solver/methods/moving/arrangements.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// Each arrangement keeps a copy of it, to work out its effects.
class Arranger {
public:
  Arranger(LoadedStructure& loaded, const std::vector<UnitStretch>& stretches,
           const TravellingLoad& load, Scalar scalar, const OpenStep& step)
      : loaded_(&loaded), stretches_(&stretches), load_(&load), scalar_(scalar),
        label_(labelOf(loaded.structure, scalar)),
        fixed_(&loaded.along(scalar, loaded.isStressed() ? step : loaded.sheet.scratch())) {
    keys_.emplace_back(0);
    for (const UnitStretch& stretch : stretches) {
      keys_.push_back(stretch.toX);
    }
  }

  [[nodiscard]] std::vector<Arrangement> ofAxles() const {
    std::vector<Arrangement> arrangements;
    for (std::size_t lead = 0; lead < load_->offsets.size(); ++lead) {
      const Name& axle = load_->named.axles[lead].name;
      if (scalar_ == Scalar::Moment) {
        arrangements.push_back(atSection(lead, Side::Right, {"arrange.at_section"_phrase, {axle}}));
      } else {
        arrangements.push_back(
            atSection(lead, Side::Left, {"arrange.left_of_section"_phrase, {axle}}));
        arrangements.push_back(
            atSection(lead, Side::Right, {"arrange.right_of_section"_phrase, {axle}}));
      }
      for (const Value& key : keys_) {
        arrangements.push_back(atKey(lead, key));
      }
    }
    return arrangements;
  }

  /// The sign of the line can change only where its ordinate at the section or the hinge does.
  [[nodiscard]] Arrangement ofCover(Extremity which) const {
    const Portions base = portionsAt(keys_);
    const OpenStep scratch = loaded_->sheet.scratch();
    std::vector<Station> breaks;
    for (std::size_t index = 0; index < base.size(); ++index) {
      const Curve curve = base.curve(index);
      for (const Corner& corner : cornersOf(base, index, scratch)) {
        for (const Root& root :
             rootsBetween(corner.ordinate.evaluate(), curve.variable, curve.from, curve.to)) {
          breaks.push_back(axis().atParameter(base.start(index).segment, root.value));
        }
      }
    }
    const int wanted = static_cast<int>(which) * sign(load_->named.intensity.value().value);
    return {wanted > 0 ? "arrange.positive_parts"_phrase : "arrange.negative_parts"_phrase,
            base.with(breaks),
            [*this, wanted](const Portions& portions, std::size_t index, const OpenStep& step) {
              return withFixed(portions, index,
                               *load_->named.intensity *
                                   adverseArea(portions, index, wanted, step));
            }};
  }

private:
  /// A break in the influence line of the running section.
  struct Corner {
    Formula x;
    Formula ordinate;
  };

  [[nodiscard]] const Axis& axis() const { return loaded_->structure.axis(); }
  [[nodiscard]] static Value middleOf(const Portions& portions, std::size_t index) {
    return (portions.start(index).point.x + portions.end(index).point.x) / 2;
  }

  [[nodiscard]] Portions portionsAt(const std::vector<Value>& places) const {
    std::vector<Station> breaks;
    for (const Value& x : places) {
      const bool atJunction = std::ranges::any_of(
          axis().junctions(), [&](const Station& at) { return at.point.x == x; });
      if (!atJunction && compareLengths(x, 0) > 0 && compareLengths(x, keys_.back()) < 0) {
        breaks.push_back(axis().atX(x));
      }
    }
    return fixed_->portions.with(breaks);
  }

  [[nodiscard]] Formula withFixed(const Portions& portions, std::size_t index,
                                  const Formula& moving) const {
    const Quantity fixed{label_.name.in(Case::FixedLoads),
                         fixed_->after(portions.start(index)).evaluate(), label_.dimension};
    return leaf(fixed) + moving;
  }

  /// For a unit load at `x`, which on this portion of sections ranges about `within`.
  [[nodiscard]] Formula ordinate(const Cut& cut, const Value& x, const Value& within, Side loadSide,
                                 const OpenStep& step) const {
    if (compareLengths(within, 0) < 0 || compareLengths(within, keys_.back()) > 0) {
      return 0;
    }
    const UnitStretch& stretch = *std::ranges::find_if(
        *stretches_, [&](const UnitStretch& s) { return compareLengths(within, s.toX) <= 0; });
    const Structure& structure = loaded_->structure;
    structure.geometry.showCoordinates(step);
    const Tangent tangent = needsTangent(structure, scalar_)
                                ? structure.geometry.runningTangent(cut.at.segment, step)
                                : Tangent();
    return unitEffect(structure, scalar_, stretch.reactionsAt(x), cut, tangent, loadSide);
  }

  /// With no `key`, the leading axle moves with the section, on its `side`.
  [[nodiscard]] Formula axlesEffect(const Portions& portions, std::size_t index, std::size_t lead,
                                    const std::optional<Value>& key, Side side,
                                    const OpenStep& step) const {
    const Cut cut = portions.cut(index);
    const Value section = middleOf(portions, index);
    Formula sum;
    for (std::size_t axle = 0; axle < load_->offsets.size(); ++axle) {
      const Value offset = load_->offsets[axle] - load_->offsets[lead];
      const Value x = key.value_or(portions.curve(index).x) + offset;
      const Value within = key.value_or(section) + offset;
      const int order = compareLengths(within, section);
      // A section on a column has every load on the span to one side of it.
      const Side loadSide = order != 0                ? (order < 0 ? Side::Left : Side::Right)
                            : section.isZero()        ? Side::Right
                            : section == keys_.back() ? Side::Left
                                                      : side;
      const Formula eta = ordinate(cut, x, within, loadSide, step);
      if (!eta.isNothing()) {
        const Quantity& load = load_->named.axles[axle];
        if (load_->offsets.size() > 1) {
          step.say("axle.at"_phrase, {load.name, someLength(x)});
        }
        sum = sum + load * step.define(load_->offsets.size() == 1 ? "ordinate"_role
                                                                  : "ordinate"_role.sub(axle + 1),
                                       label_.dimension / dim::force, eta);
      }
    }
    return withFixed(portions, index, sum);
  }

  [[nodiscard]] Arrangement atSection(std::size_t lead, Side side, Remark description) const {
    std::vector<Value> places;
    for (const Value& offset : load_->offsets) {
      for (const Value& key : keys_) {
        places.push_back(key - offset + load_->offsets[lead]);
      }
    }
    return {std::move(description), portionsAt(places),
            [=, *this](const Portions& portions, std::size_t index, const OpenStep& step) {
              return axlesEffect(portions, index, lead, {}, side, step);
            }};
  }

  [[nodiscard]] Arrangement atKey(std::size_t lead, const Value& key) const {
    const std::vector<Value> places = mapped(
        load_->offsets, [&](const Value& offset) { return key + offset - load_->offsets[lead]; });
    return {{"arrange.at_place"_phrase, {load_->named.axles[lead].name, someLength(key)}},
            portionsAt(places),
            [=, *this](const Portions& portions, std::size_t index, const OpenStep& step) {
              return axlesEffect(portions, index, lead, key, Side::Right, step);
            }};
  }

  /// The two ends of each straight part of the line, in pairs from A to B.
  [[nodiscard]] std::vector<Corner> cornersOf(const Portions& portions, std::size_t index,
                                              const OpenStep& step) const {
    const Cut cut = portions.cut(index);
    const Value section = middleOf(portions, index);
    const Formula running = cut.names.value().x;
    std::vector<Corner> corners;
    std::size_t named = 0;
    const auto add = [&](const Formula& x, const Value& within, Side loadSide) {
      const Formula eta = ordinate(cut, x.evaluate(), within, loadSide, step);
      if (eta.evaluate().isZero() ||
          (!corners.empty() && corners.back().ordinate.evaluate() == eta.evaluate())) {
        corners.push_back({x, eta.evaluate().isZero() ? Formula(0) : corners.back().ordinate});
        return;
      }
      step.say("arrange.ordinate"_phrase, {x});
      corners.push_back(
          {x, step.define("ordinate"_role.sub(++named), label_.dimension / dim::force, eta)});
    };
    const Structure& structure = loaded_->structure;
    const auto written = [&](const Value& key) {
      const Station& at = key.isZero()          ? axis().a()
                          : key == keys_.back() ? axis().b()
                                                : structure.hinge();
      return structure.geometry.written(at.x());
    };
    for (const UnitStretch& stretch : *stretches_) {
      const Value within = (stretch.fromX + stretch.toX) / 2;
      const Side atStart = compareLengths(stretch.fromX, section) < 0 ? Side::Left : Side::Right;
      const Side atEnd = compareLengths(stretch.toX, section) <= 0 ? Side::Left : Side::Right;
      add(written(stretch.fromX), within, atStart);
      if (atStart != atEnd) {
        add(running, within, Side::Left);
        add(running, within, Side::Right);
      }
      add(written(stretch.toX), within, atEnd);
    }
    return corners;
  }

  [[nodiscard]] Formula adverseArea(const Portions& portions, std::size_t index, int wanted,
                                    const OpenStep& step) const {
    const Curve curve = portions.curve(index);
    const std::vector<Corner> corners = cornersOf(portions, index, step);
    const auto signOf = [&](const Corner& corner) {
      return wanted * sign(substitute(corner.ordinate.evaluate(), curve.variable,
                                      (3 * curve.from + 4 * curve.to) / 7));
    };
    Formula area;
    for (std::size_t first = 0; first < corners.size(); first += 2) {
      const Corner& left = corners[first];
      const Corner& right = corners[first + 1];
      const Formula base = right.x - left.x;
      if (signOf(left) >= 0 && signOf(right) >= 0) {
        area = area + (left.ordinate + right.ordinate) * base / 2;
      } else if (signOf(left) > 0 || signOf(right) > 0) {
        const Formula& adverse = (signOf(left) > 0 ? left : right).ordinate;
        const Formula& relieving = (signOf(left) > 0 ? right : left).ordinate;
        area = area + square(adverse) * base / (2 * (adverse - relieving));
      }
    }
    step.say("arrange.area"_phrase);
    return leaf(step.define("influence_area"_role, label_.dimension / dim::intensity, area));
  }

  LoadedStructure* loaded_;
  const std::vector<UnitStretch>* stretches_;
  const TravellingLoad* load_;
  Scalar scalar_;
  ForceLabel label_;
  const AxisFunction* fixed_;
  /// The x of A, of the hinge and of B.
  std::vector<Value> keys_;
};

} // namespace

std::vector<Arrangement> arrangementsOf(LoadedStructure& loaded,
                                        const std::vector<UnitStretch>& stretches,
                                        const TravellingLoad& load, Scalar scalar, Extremity which,
                                        const OpenStep& step) {
  const Arranger arranger(loaded, stretches, load, scalar, step);
  return load.coversAnyParts() ? std::vector{arranger.ofCover(which)} : arranger.ofAxles();
}

} // namespace intrados
