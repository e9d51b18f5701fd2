#include "lang/homework/marking/rounding.hpp"

#include "solver/math/math_error.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace intrados::homework {
namespace {

constexpr double degreesPerRadian = 180 / std::numbers::pi;

double halfOfLastFigure(double value, int figures) {
  return value == 0 ? 0 : std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - figures) / 2;
}

bool fitsIn(double value, int figures) {
  const double steps = value == 0 ? 0 : value / (2 * halfOfLastFigure(value, figures));
  return std::abs(steps - std::round(steps)) <= 1e-13 * std::abs(steps);
}

/// A value, and the most that each rounding on the way moves it.
struct Rounded {
  double value = 0;
  std::map<std::size_t, double> errors;

  [[nodiscard]] double reach() const {
    double sum = 0;
    for (const auto& [rounding, error] : errors) {
      sum += std::abs(error);
    }
    return sum;
  }

  void take(const Rounded& operand, double slope) {
    for (const auto& [rounding, error] : operand.errors) {
      errors[rounding] += slope * error;
    }
  }
};

/// The slope is that of a chord, since a root has none at zero.
template <typename Function> Rounded through(const Rounded& argument, Function function) {
  Rounded result{function(argument.value)};
  const double reach = argument.reach();
  double slope = 0;
  for (const double step : {reach, -reach}) {
    const double chord = (function(argument.value + step) - result.value) / step;
    slope = std::abs(chord) > std::abs(slope) ? chord : slope;
  }
  result.take(argument, slope);
  return result;
}

class Reckoner {
public:
  Reckoner(const LineIndex& lines, int figures, std::span<const Slip> adopted)
      : lines_(&lines), figures_(figures), adopted_(adopted) {}

  /// Only the lines before `before` are gone through, which keeps the search from circling.
  Rounded ofQuantity(const Quantity& quantity, std::size_t before) {
    if (!quantity.value.isNumeric()) {
      return {NAN};
    }
    const double value = quantity.value.toDouble();
    const auto key = std::pair(quantity.name.identifier, value);
    if (const auto known = known_.find(key); known != known_.end()) {
      return known->second;
    }
    Rounded reckoned{value};
    if (const std::optional<double> own = adoptedValue(quantity)) {
      reckoned = quantity.name.ratio() == Ratio::None ? Rounded{*own} : rounded({*own});
    } else if (const std::size_t place = lines_->placeOf(quantity);
               !quantity.name.empty() && place < before) {
      reckoned = ofLine(*lines_->lines()[place], place);
    } else if (lines_->isIntegral(quantity.value) || !fitsIn(value, figures_ + figuresOfData)) {
      // An integral, a root of an equation or a sum of a table: no datum is so long. Its own steps
      // are not seen, so it is allowed two roundings at their worst.
      addError(reckoned, std::abs(value) * std::pow(10, 1 - figures_));
    }
    return known_[key] = reckoned;
  }

  Rounded ofFormula(const Formula& formula, std::size_t before) {
    using enum Formula::Kind;
    if (formula.operands().empty()) {
      return ofQuantity(formula.quantity(), before);
    }
    if (formula.kind() == Call) {
      return rounded(called(formula, before));
    }
    Rounded result = ofFormula(formula.operands().front(), before);
    if (formula.kind() == Negation) {
      return through(result, std::negate());
    }
    for (const Formula& operand : formula.operands().subspan(1)) {
      result = combined(formula.kind(), result, ofFormula(operand, before));
    }
    return rounded(std::move(result));
  }

private:
  static constexpr int figuresOfData = 2;

  /// An angle is rounded once, in degrees, and its sine has that error already if taken from it.
  Rounded ofLine(const Line& line, std::size_t place) {
    const Formula& formula = line.formula;
    const bool isCall = formula.kind() == Formula::Kind::Call;
    const bool isAngle = line.result.dimension == dim::angle;
    Rounded reckoned = isCall && isAngle ? called(formula, place) : ofFormula(formula, place);
    if (isAngle || !isCall || formula.function() == Function::Sqrt) {
      addErrorOfAngle(reckoned, line.result);
    }
    return reckoned;
  }

  Rounded called(const Formula& call, std::size_t before) {
    return through(ofFormula(call.operands().front(), before), entryOf(call.function()).inDoubles);
  }

  static Rounded combined(Formula::Kind kind, const Rounded& left, const Rounded& right) {
    const auto linear = [&](double value, double slopeOfLeft, double slopeOfRight) {
      Rounded result{value};
      result.take(left, slopeOfLeft);
      result.take(right, slopeOfRight);
      return result;
    };
    const double a = left.value;
    const double b = right.value;
    switch (kind) {
    case Formula::Kind::Sum:
      return linear(a + b, 1, 1);
    case Formula::Kind::Product:
      return linear(a * b, b, a);
    case Formula::Kind::Quotient:
      return linear(a / b, 1 / b, -a / (b * b));
    default:
      return through(left, [b](double base) { return std::pow(base, b); });
    }
  }

  /// The student's own value of it; or of the angle whose sine, cosine or tangent it is.
  [[nodiscard]] std::optional<double> adoptedValue(const Quantity& quantity) const {
    const Ratio ratio = quantity.name.ratio();
    for (const Slip& own : adopted_) {
      if (own.right.name == quantity.name && own.right.value == quantity.value) {
        return own.wrong.toDouble();
      }
      if (ratio != Ratio::None && own.right.dimension == dim::angle &&
          own.right.name.meansSameAs(quantity.name)) {
        const double angle = own.wrong.toDouble();
        return ratio == Ratio::Sine     ? std::sin(angle)
               : ratio == Ratio::Cosine ? std::cos(angle)
                                        : std::tan(angle);
      }
    }
    return std::nullopt;
  }

  /// Students round an angle in degrees, and take its sine and cosine from that.
  void addErrorOfAngle(Rounded& reckoned, const Quantity& quantity) {
    const auto ofAngle = [&](double angle) {
      return halfOfLastFigure(angle * degreesPerRadian, figures_) / degreesPerRadian;
    };
    const Ratio ratio = quantity.name.ratio();
    const double value = reckoned.value;
    if (quantity.dimension == dim::angle) {
      addError(reckoned, ofAngle(value));
    } else if ((ratio == Ratio::Sine || ratio == Ratio::Cosine) && std::abs(value) < 1) {
      addError(reckoned, std::sqrt(1 - (value * value)) *
                             ofAngle(ratio == Ratio::Sine ? std::asin(value) : std::acos(value)));
    }
  }

  Rounded rounded(Rounded exact) {
    if (!exact.errors.empty() || !fitsIn(exact.value, figures_)) {
      addError(exact, halfOfLastFigure(exact.value, figures_));
    }
    return exact;
  }

  void addError(Rounded& reckoned, double size) { reckoned.errors[roundings_++] = size; }

  const LineIndex* lines_;
  int figures_;
  std::span<const Slip> adopted_;
  std::map<std::pair<std::string, double>, Rounded> known_;
  std::size_t roundings_ = 0;
};

} // namespace

int figuresFor(double tolerance) {
  constexpr int fewest = 4;
  constexpr int most = 12;
  const double figures = 2 + std::floor(1e-9 - std::log10(std::max(tolerance, 1e-12)));
  return std::clamp(static_cast<int>(figures), fewest, most);
}

std::optional<Reckoning> reckon(const lower::Result& result, const LineIndex& lines, int figures,
                                std::span<const Slip> adopted) {
  try {
    Reckoner reckoner(lines, figures, adopted);
    const std::size_t end = lines.lines().size();
    const std::size_t place = lines.placeOf(result.quantity);
    // An expression of results has a line and no name.
    const Rounded rounded = result.incidental ? reckoner.ofFormula(*result.incidental, end)
                            : result.quantity.name.empty() && place < end
                                ? reckoner.ofFormula(lines.lines()[place]->formula, place)
                                : reckoner.ofQuantity(result.quantity, end);
    return std::isfinite(rounded.value + rounded.reach())
               ? std::optional(Reckoning{rounded.value, rounded.reach()})
               : std::nullopt;
  } catch (const MathError&) {
    return std::nullopt;
  }
}

} // namespace intrados::homework
