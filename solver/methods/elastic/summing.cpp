#include "solver/methods/elastic/summing.hpp"

#include "solver/derivation/formula_tools.hpp"

#include <algorithm>

namespace intrados {
namespace {

/// The mean of a function's values on the two sides of a node.
template <typename FormulaOn>
Value readAt(const RuleNode& node, const Portions& portions, const FormulaOn& formulaOn) {
  const Value at = node.parameter.isNumeric() && !node.parameter.isRational()
                       ? precisely(node.parameter)
                       : node.parameter;
  Value sum;
  for (const std::size_t portion : node.portions) {
    const Value value = valueAt(
        {portions.curve(portion), Formula(formulaOn(portions.start(portion))).evaluate()}, at);
    sum += decimalIfIrrational(value);
  }
  return sum / node.portions.size();
}

/// Integrals summed side by side. Whatever a product is multiplied by has a column of its own.
class SummedTable {
public:
  SummedTable(const VirtualWork& work, std::span<const RibIntegral> integrals, const OpenStep& step)
      : work_(&work), integrals_(integrals), step_(step),
        simpson_(work.rule().value().kind == SummingRule::Kind::Simpson),
        portions_(work.structure().geometry, {}) {
    for (const RibIntegral& integral : integrals) {
      portions_ = portions_.with(integral.portions(portions_.geometry()).stations());
    }
    nodes_ = nodesOf(work.rule().value(), portions_);
    table_.rows.resize(nodes_.size());
  }

  std::vector<Quantity> sum() {
    const bool oneStrip = axis().size() == 1;
    const Dimension stripDimension =
        stretch(0).hasVariables() && !axis().segment(0).runsWithX() ? dim::radians : dim::length;
    const Formula common = oneStrip ? Formula(strip(0).evaluate(), dim::length) : 1;
    if (oneStrip && work_->isUnexplained(common.evaluate(), step_)) {
      if (const Curve& curve = axis().segment(0).curve(); isByAngle()) {
        work_->showLimit(axis().a(), curve.from, curve, step_);
        work_->showLimit(axis().b(), curve.to, curve, step_);
      }
      step_.aside("strip"_role, stripDimension, strip(0));
    }
    const Dimension per = oneStrip ? dim::length / stretchDimension() : dim::number;
    std::vector<Formula> products;
    if (step_.records()) {
      products = addFactors();
      addWeights(oneStrip, stripDimension);
    }
    std::vector<Table::Cell> sums(table_.columns.size() + 1);
    sums.front() = Remark("row.sum"_phrase);
    sums.pop_back();
    std::vector<Formula> results;
    for (const RibIntegral& integral : integrals_) {
      const Formula product = step_.records() ? products[results.size()] : 1;
      const Formula scale = product.kind() == Formula::Kind::Negation ? -common : common;
      const Value unit = scale.evaluate() / (simpson_ ? 3 : 1);
      Value total;
      for (std::size_t row = 0; row < nodes_.size(); ++row) {
        const Value term =
            nodes_[row].weight * readAt(nodes_[row], portions_, [&](const Station& at) {
              return integral.product(at) * work_->rib().weight(at.segment);
            });
        total += term;
        table_.rows[row].emplace_back(term / unit);
      }
      const Formula heading = multiplier_ * unsignedPart(product) * weight_;
      table_.columns.push_back(
          {stretchName_ ? Remark("summed.product"_phrase, {heading, nested(*stretchName_)})
                        : Remark("item"_phrase, {heading}),
           integral.dimension() / per});
      sums.emplace_back(total / unit);
      results.push_back(scale * signedConstant(total / unit, integral.dimension() / per) /
                        (simpson_ ? 3 : 1));
    }
    table_.rows.push_back(std::move(sums));
    step_.add(std::move(table_));
    std::vector<Quantity> named;
    for (const RibIntegral& integral : integrals_) {
      named.push_back(step_.define(integral.name, integral.dimension(), results[named.size()]));
    }
    return named;
  }

private:
  [[nodiscard]] const Axis& axis() const { return portions_.geometry().axis; }
  [[nodiscard]] bool isByAngle() const {
    return axis().size() == 1 && axis().segment(0).variable().dimension == dim::angle;
  }

  [[nodiscard]] Formula stretch(std::size_t segment) const {
    return work_->rib().stretch(segment, Strain::Bending);
  }
  [[nodiscard]] Dimension stretchDimension() const {
    return stretch(0).hasVariables() && !axis().segment(0).runsWithX() ? dim::length : dim::number;
  }
  static Formula letter(const Name& name) { return Formula::symbol({name, 0, dim::number}); }

  /// Measured along the axis where the strips are equal in length, and else in the variable.
  [[nodiscard]] Formula strip(std::size_t segment) const {
    const Curve& curve = axis().segment(segment).curve();
    const Formula range = axis().segment(segment).variable().dimension == dim::angle
                              ? Formula(curve.to, dim::radians) - Formula(curve.from, dim::radians)
                              : Formula(curve.to - curve.from, dim::length);
    return (stretch(segment).hasVariables() ? range : stretch(segment) * range) /
           work_->rule().value().steps;
  }

  template <typename FormulaOn> void addColumn(Table::Column column, const FormulaOn& formulaOn) {
    table_.columns.push_back(std::move(column));
    for (std::size_t row = 0; row < nodes_.size(); ++row) {
      table_.rows[row].emplace_back(readAt(nodes_[row], portions_, formulaOn));
    }
  }

  /// Returns each integral's product, in the letters that head those columns.
  std::vector<Formula> addFactors() {
    const auto height = [&](const Station& at) { return axis().segmentOf(at).curve().y; };
    if (isByAngle()) {
      addColumn(columnOf("phi"_role, dim::angle),
                [&](const Station&) { return axis().segment(0).variable().value; });
    }
    addColumn(columnOf("x"_role, dim::length),
              [&](const Station& at) { return axis().segmentOf(at).curve().x; });
    addColumn(columnOf("y"_role, dim::length), height);
    std::vector<const AxisFunction*> shown;
    const auto headingOf = [&](const AxisFunction* factor) -> Formula {
      const auto isEverywhere = [&](const auto& valueOn) {
        return std::ranges::all_of(nodes_, [&](const RuleNode& node) {
          const Station& at = portions_.start(node.portions.front());
          return factor->after(at).evaluate() == valueOn(at);
        });
      };
      if (factor == nullptr || isEverywhere([](const Station&) { return Value(1); })) {
        return 1;
      }
      if (isEverywhere(height)) {
        return letter("y"_role);
      }
      if (isEverywhere([&](const Station& at) { return -height(at); })) {
        return -letter("y"_role);
      }
      if (std::ranges::find(shown, factor) == shown.end()) {
        shown.push_back(factor);
        addColumn(columnOf(factor->label.name, factor->label.dimension),
                  [&](const Station& at) { return factor->after(at); });
      }
      return letter(factor->label.name);
    };
    std::vector<Formula> products;
    for (const RibIntegral& integral : integrals_) {
      const Formula one = headingOf(integral.first);
      const Formula both = integral.first == integral.second && one.evaluate() != 1
                               ? squared(one)
                               : one * headingOf(integral.second);
      products.push_back(integral.sign < 0 ? -both : both);
    }
    return products;
  }

  void addWeights(bool oneStrip, Dimension stripDimension) {
    const Rib& rib = work_->rib();
    bool sectionVaries = false;
    for (std::size_t index = 0; index < axis().size(); ++index) {
      const Segment& segment = axis().segment(index);
      sectionVaries = sectionVaries || rib.stiffnessRatio(index).evaluate() != 1;
      if (stretch(index).hasVariables() && segment.runsWithX()) {
        stretchName_ = Remark("summed.secant"_phrase);
        step_.say("summed.along_rib"_phrase);
        work_->showSlope(index, step_);
      } else if (stretch(index).hasVariables()) {
        stretchName_ = Remark(stretch(index).evaluate() == segment.speed().evaluate()
                                  ? "summed.arc_rate"_phrase
                                  : "summed.run_rate"_phrase);
      }
    }
    if (stretchName_) {
      addColumn({*stretchName_, stretchDimension()}, [&](const Station& at) {
        return stretch(at.segment).hasVariables() ? stretch(at.segment) : 1;
      });
    }
    if (sectionVaries) {
      weight_ = letter("second_moment"_role) / letter("local_second_moment"_role);
      addColumn({weight_, dim::number},
                [&](const Station& at) { return rib.stiffnessRatio(at.segment); });
    }
    if (!oneStrip) {
      multiplier_ = letter("strip"_role);
      addColumn(columnOf("strip"_role, stripDimension),
                [&](const Station& at) { return strip(at.segment); });
    }
    if (simpson_) {
      multiplier_ = letter("multiplier"_role) * multiplier_;
      table_.columns.push_back(columnOf("multiplier"_role, dim::number));
      for (std::size_t row = 0; row < nodes_.size(); ++row) {
        table_.rows[row].emplace_back(Value(nodes_[row].multiplier));
      }
    }
  }

  const VirtualWork* work_;
  std::span<const RibIntegral> integrals_;
  OpenStep step_;
  bool simpson_;
  Portions portions_;
  std::vector<RuleNode> nodes_;
  Table table_;
  /// What stands before and after each product in its heading.
  Formula multiplier_ = 1;
  Formula weight_ = 1;
  std::optional<Remark> stretchName_;
};

} // namespace

std::vector<RuleNode> nodesOf(const SummingRule& rule, const Portions& portions) {
  const Axis& axis = portions.geometry().axis;
  const bool simpson = rule.kind == SummingRule::Kind::Simpson;
  std::vector<RuleNode> nodes;
  for (std::size_t segment = 0; segment < axis.size(); ++segment) {
    const Curve& curve = axis.segment(segment).curve();
    const Value interval = (curve.to - curve.from) / rule.steps;
    for (std::size_t index = 0; index < rule.steps + (simpson ? 1 : 0); ++index) {
      const int multiple =
          index == 0 || index == rule.steps ? 1 : 2 + (2 * static_cast<int>(index % 2));
      RuleNode& node =
          nodes.emplace_back(RuleNode{curve.from + interval * index + (simpson ? 0 : interval / 2),
                                      simpson ? interval * multiple / 3 : interval,
                                      simpson ? multiple : 1,
                                      {}});
      for (std::size_t portion = 0; portion < portions.size(); ++portion) {
        const Curve limits = portions.curve(portion);
        if (portions.start(portion).segment == segment &&
            compareLengths(node.parameter, limits.from) >= 0 &&
            compareLengths(node.parameter, limits.to) <= 0) {
          node.portions.push_back(portion);
        }
      }
    }
  }
  return nodes;
}

std::vector<Quantity> sumByRule(const VirtualWork& work, const std::vector<RibIntegral>& integrals,
                                const OpenStep& step) {
  const Phrase simpson = work.structure().axis().size() == 1 ? "summed.simpson"_phrase
                                                             : "summed.simpson_members"_phrase;
  const Phrase midpoints = work.structure().axis().size() == 1 ? "summed.midpoints"_phrase
                                                               : "summed.midpoints_members"_phrase;
  step.say(work.rule().value().kind == SummingRule::Kind::Simpson ? simpson : midpoints);
  constexpr std::size_t mostInTable = 3;
  std::vector<Quantity> sums;
  while (sums.size() < integrals.size()) {
    const auto rest = std::span(integrals).subspan(sums.size());
    std::ranges::move(SummedTable(work, rest.first(std::min(rest.size(), mostInTable)), step).sum(),
                      std::back_inserter(sums));
  }
  return sums;
}

} // namespace intrados
