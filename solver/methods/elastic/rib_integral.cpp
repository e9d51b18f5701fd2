#include "solver/methods/elastic/rib_integral.hpp"

#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/integration.hpp"
#include "solver/math/calculus.hpp"
#include "solver/methods/elastic/summing.hpp"

#include <algorithm>
#include <utility>

namespace intrados {
namespace {

constexpr std::size_t mostIntegralsShown = 6;

std::vector<Piece> piecesOf(const VirtualWork& work, const RibIntegral& integral,
                            const Portions& portions) {
  std::vector<Piece> pieces;
  pieces.reserve(portions.size());
  for (std::size_t index = 0; index < portions.size(); ++index) {
    const Station& start = portions.start(index);
    pieces.push_back(
        {portions.curve(index),
         (integral.product(start) * work.rib().weight(start.segment, integral.strain)).evaluate()});
  }
  return pieces;
}

bool canHalve(const std::vector<Piece>& pieces) {
  return pieces.size() <= 2 * mostIntegralsShown && isMirrored(pieces);
}

/// The product with a factor of this value taken out, if it has one.
std::optional<Formula> without(const Formula& product, const Value& value) {
  const auto factors = product.operands();
  if (product.kind() == Formula::Kind::Product) {
    Formula rest = 1;
    bool found = false;
    for (const Formula& factor : factors) {
      rest = factor.evaluate() == value && !std::exchange(found, true) ? rest : rest * factor;
    }
    return found ? std::optional(rest) : std::nullopt;
  }
  return product.evaluate() == value * value && product.kind() == Formula::Kind::Power
             ? std::optional(factors[0])
             : std::nullopt;
}

Portions splitAtCorners(const VirtualWork& work, const Portions& portions) {
  const std::vector<Station> corners = work.rib().stopsOfQuadrature();
  return corners.empty() ? portions : portions.with(corners);
}

class Integrator {
public:
  Integrator(const VirtualWork& work, const RibIntegral& integral, const OpenStep& step)
      : work_(&work), integral_(&integral), step_(step),
        portions_(splitAtCorners(work, integral.portions(work.structure().geometry))) {}

  /// `amongMany`: its parts must say which of several integrals they belong to.
  [[nodiscard]] Quantity integrate(bool amongMany) const {
    std::vector<Integral> parts = partsOf();
    if (amongMany && parts.size() > 1) {
      step_.say("integral.for"_phrase, {integral_->name});
    }
    if (parts.size() == 1) {
      parts[0].result.name = integral_->name;
      parts[0].standard = integral_->standard;
      if (integral_->standard && parts[0].integrand.hasVariables()) {
        step_.say("integral.standard"_phrase);
      }
      return record(step_, parts[0]);
    }
    Formula sum;
    if (parts.size() > mostIntegralsShown) {
      sum = tabulate(parts);
    } else {
      for (const Integral& part : parts) {
        const Quantity result = record(step_, part);
        step_.wants(result);
        sum = sum + leaf(result);
      }
    }
    if (hasOpenIntegral(sum.evaluate())) {
      step_.say("integral.open_sum"_phrase, {integral_->name});
      return {integral_->name, sum.evaluate(), integral_->dimension()};
    }
    return step_.define(integral_->name, integral_->dimension(), sum);
  }

private:
  /// The integrals over those portions where the integrand is not zero.
  [[nodiscard]] std::vector<Integral> partsOf() const {
    std::vector<Piece> pieces = piecesOf(*work_, *integral_, portions_);
    // One arc is cut at its top, where the limit is a right angle.
    const bool isArc = pieces.size() == 1 && !pieces[0].curve.from.isZero() &&
                       portions_.segment(0).variable().dimension == dim::angle;
    const bool halved = (pieces.size() > 1 || isArc) && canHalve(pieces);
    if (halved && isArc) {
      pieces[0].curve.to = Value::pi() / 2;
    }
    std::vector<Integral> parts;
    for (std::size_t index = 0; index < (halved ? (pieces.size() + 1) / 2 : pieces.size());
         ++index) {
      if (!pieces[index].value.isZero()) {
        const bool twice = halved && (isArc || 2 * index + 1 < pieces.size());
        Integral& part = parts.emplace_back(partOn(index, pieces[index].curve, twice ? 2 : 1));
        const std::size_t segment = portions_.start(index).segment;
        const std::size_t image = portions_.geometry().axis.size() - 1 - segment;
        if (twice && part.lead && image != segment) {
          part.lead = {"integral.both"_phrase,
                       {nested(*part.lead), nested(work_->rib().nameOf(image))}};
        } else if (twice) {
          step_.say("integral.symmetry"_phrase);
        }
      }
    }
    if (std::ranges::any_of(parts, [](const Integral& part) { return !part.antiderivative; })) {
      step_.say("integral.numerical"_phrase);
    }
    return parts;
  }

  [[nodiscard]] Integral partOn(std::size_t index, const Curve& limits, int copies) const {
    const Station& start = portions_.start(index);
    const Formula product = integral_->product(start);
    Formula inside = unsignedPart(product);
    Formula below = 1;
    Formula outside = product.kind() == Formula::Kind::Negation ? -Formula(copies) : copies;
    for (const Formula& factor : {work_->stretch(start.segment, integral_->strain, step_),
                                  work_->rib().stiffnessRatio(start.segment, integral_->strain)}) {
      if (!factor.hasVariables()) {
        outside = outside * factor;
      } else if (factor.kind() == Formula::Kind::Quotient) {
        const std::optional<Formula> cancelled = without(inside, factor.operands()[1].evaluate());
        inside = cancelled.value_or(inside) * factor.operands()[0];
        below = cancelled ? below : factor.operands()[1] * below;
      } else {
        inside = inside * factor;
      }
    }
    inside = inside / below;
    const Quantity& variable = portions_.segment(index).variable();
    const Value& span = portions_.geometry().span.value;
    // With a limit of zero, a result in letters comes out in factors.
    const bool fromB = portions_.geometry().axis.size() == 1 && limits.to == span &&
                       !limits.from.isNumeric() && !(limits.from / span).isNumeric() &&
                       coefficientsIn(inside.evaluate(), variable.value).has_value();
    const Quantity back = "u"_role.variable();
    if (fromB) {
      step_.say("integral.from_b"_phrase, {portions_.geometry().span - Formula::symbol(variable)});
    }
    Integral part = fromB ? evaluateIntegral({}, integral_->dimension(),
                                             Formula(substitute(inside.evaluate(), variable.value,
                                                                span - back.value)),
                                             back, 0, span - limits.from, Reach::Elementary)
                          : evaluateIntegral({}, integral_->dimension(), inside, variable,
                                             limits.from, limits.to, Reach::Elementary);
    part.integrand = inside;
    part.factor = outside;
    part.result.value = part.result.value * outside.evaluate();
    if (portions_.geometry().axis.size() > 1) {
      part.lead = work_->rib().nameOf(start.segment);
    }
    if (variable.dimension == dim::angle) {
      work_->showLimit(start, limits.from, limits, step_);
      work_->showLimit(portions_.end(index), limits.to, limits, step_);
    }
    return part;
  }

  [[nodiscard]] Formula tabulate(const std::vector<Integral>& parts) const {
    const Dimension dimension = integral_->dimension();
    Table table{{{Remark("column.portion"_phrase), dim::number},
                 {Remark("column.integral"_phrase), dimension}}};
    Value sum;
    for (const Integral& part : parts) {
      sum += part.result.value;
      const Remark range("integral.range"_phrase,
                         {Quantity{{}, part.from, part.variable.dimension}, part.variable.name,
                          Quantity{{}, part.to, part.variable.dimension}});
      table.rows.push_back(
          {part.lead ? Remark("integral.on_member"_phrase, {nested(*part.lead), nested(range)})
                     : range,
           part.result.value});
    }
    table.rows.push_back({Remark("row.sum"_phrase), sum});
    step_.say("integral.table"_phrase, {parts.front().factor * parts.front().integrand});
    step_.add(std::move(table));
    return Formula(sum, dimension);
  }

  const VirtualWork* work_;
  const RibIntegral* integral_;
  OpenStep step_;
  Portions portions_;
};

} // namespace

Dimension RibIntegral::dimension() const {
  Dimension all = dim::length;
  for (const AxisFunction* factor : {first, second}) {
    all = factor == nullptr ? all : all * factor->label.dimension;
  }
  return all;
}

Portions RibIntegral::portions(const Geometry& geometry) const {
  Portions all(geometry, {});
  for (const AxisFunction* factor : {second, first}) {
    all = factor == nullptr ? all : factor->portions.with(all.stations());
  }
  return all;
}

Formula RibIntegral::product(const Station& start) const {
  const Formula one = first == nullptr ? 1 : first->after(start);
  Formula both = second == nullptr ? one : one * second->after(start);
  if (first == second && one.evaluate() != 1) {
    both = squared(one);
  }
  return sign < 0 ? -both : both;
}

std::vector<Quantity> integrateAlongRib(const VirtualWork& work,
                                        const std::vector<RibIntegral>& integrals,
                                        const OpenStep& step) {
  if (work.rule() && !integrals.empty() && integrals.front().strain == Strain::Bending) {
    return sumByRule(work, integrals, step.per(dim::number));
  }
  std::vector<Quantity> results;
  results.reserve(integrals.size());
  for (const RibIntegral& integral : integrals) {
    results.push_back(
        Integrator(work, integral, step.per(dim::number)).integrate(integrals.size() > 2));
  }
  return results;
}

bool isHalved(const VirtualWork& work, const RibIntegral& integral) {
  return canHalve(piecesOf(work, integral, integral.portions(work.structure().geometry)));
}

} // namespace intrados
