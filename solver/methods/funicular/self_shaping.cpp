#include "solver/methods/funicular/self_shaping.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/derivation/formula_tools.hpp"
#include "solver/derivation/iteration.hpp"
#include "solver/math/calculus.hpp"

#include "solver/methods/funicular/shaping_load.hpp"
#include "solver/model/shapes/crowned.hpp"

#include <algorithm>
#include <cmath>

namespace intrados {
namespace {

Value heightOfAxis() { return Value::variable("y"); }

/// Both shapes lie a·(cosh k(x − l₁) − 1) from their vertex; a load that lessens away from it turns
/// cosh into cos.
class SelfShaping {
public:
  SelfShaping(const Problem& problem, Worksheet& sheet)
      : shape_(withBothRises(problem.shape)), kind_(&kindOf(shape_)), group_(sheet.group()),
        step_(group_), stated_(shape_, sheet),
        level_(stated_.heightOfB.value_or(Length()).value()) {
    takeLoads(problem);
    if (!shape_.through.empty()) {
      throw Refused("shaping.through"_phrase, shape_.origin);
    }
    span_ = required(stated_.span);
    if (!shape_.thrust) {
      const Quantity fromA = required(stated_.rises[0]);
      rises_ = {fromA, shape_.rise ? fromA : required(stated_.rises[1])};
    }
  }

  FoundShape derive() {
    step_ = group_.open(alongAxis_ ? "catenary.title"_phrase : "fill.title"_phrase);
    if (alongAxis_) {
      fitCatenary();
    } else {
      fitFill();
    }
    const auto [height, gradient] = formulas();

    Geometry geometry(
        Axis({graphSegment(0, span_.value, height, gradient)}, {{0, 0}, {span_.value, level_}}),
        span_, group_);
    geometry.kind = kind_;
    geometry.findsDimensions = true;
    describe(geometry);
    if (alongAxis_) {
      geometry.findLength = lengthOfCatenary();
    }

    const OpenStep step = group_.open("no_loads.title"_phrase);
    step.say("shaping.reactions"_phrase);
    const auto [atA, atB] = defineVerticals(
        step, thrust_ * steepness(vertex_),
        level_.isZero() ? std::nullopt : std::optional(thrust_ * steepness(span_ - vertex_)));
    const Reactions reactions = Reactions::onPins(atA, atB, kind_->turned(thrust_));
    LoadPtr load = shapingLoad(geometry.axis, load_, alongAxis_, reactions, gradient);
    const Formula miss = shape_.rise ? depthOfVertex() - rises_.value().first
                                     : height(span_) - geometry.written(geometry.axis.b().y());
    return {.geometry = std::move(geometry),
            .reactions = reactions,
            .load = std::move(load),
            .miss = miss};
  }

private:
  [[nodiscard]] Formula phase(const Formula& run) const {
    return alongAxis_ ? over(run, reach_) : rate_ * run;
  }
  [[nodiscard]] Formula steepness(const Formula& run) const {
    return alongAxis_ ? sinh(phase(run))
                      : reach_ * rate_ * (circular_ ? sin(phase(run)) : sinh(phase(run)));
  }
  [[nodiscard]] Formula depthOfVertex() const {
    return reach_ * (circular_ ? 1 - cos(phase(vertex_)) : cosh(phase(vertex_)) - 1);
  }
  [[nodiscard]] Formula givenThrust() const {
    return step_.sheet().given("thrust"_role, shape_.thrust.value(), dim::force);
  }

  void takeLoads(const Problem& problem) {
    Value sum;
    const auto* first = std::get_if<DistributedLoad>(&problem.loads.front().load);
    alongAxis_ = first != nullptr && first->alongAxis;
    for (const AppliedLoad& applied : problem.loads) {
      const auto* load = std::get_if<DistributedLoad>(&applied.load);
      if (load == nullptr || load->end || load->range.kind != Range::Kind::Whole ||
          load->alongAxis != alongAxis_ || (problem.deck && !alongAxis_) ||
          (load->direction != Direction::Down && load->direction != Direction::Up)) {
        throw Refused("shaping.mixed_loads"_phrase, applied.origin);
      }
      sum += load->direction == Direction::Up ? -load->start : load->start;
    }
    const auto powers = coefficientsIn(sum, heightOfAxis());
    if (sum.dependsOn(runningX().value) || !powers || powers->size() != (alongAxis_ ? 1 : 2)) {
      throw Refused("shaping.not_linear"_phrase, problem.loads.front().origin);
    }
    load_ = step_.sheet().given("intensity"_role, sum, dim::intensity);
    if (alongAxis_) {
      requireDownward(sum);
    }
  }

  void requireDownward(const Value& intensity) const {
    if (sign(intensity) <= 0) {
      throw Refused(kind_->word("funicular.in_tension"_phrase));
    }
  }

  void fitCatenary() {
    step_.say(kind_->word("catenary.arch"_phrase), {load_});
    if (!rises_) {
      thrust_ = givenThrust();
      reach_ = step_.define("catenary_length"_role, dim::length, thrust_ / load_);
      vertex_ = span_ / 2;
      if (!level_.isZero()) {
        step_.say("shaping.vertex"_phrase);
        const Formula offset = reach_ * asinh(signedConstant(level_, dim::length) /
                                              (2 * reach_ * sinh(span_ / (2 * reach_))));
        vertex_ = step_.define("run"_role.sub(1), dim::length, vertex_ + kind_->turned(offset));
      }
      return;
    }
    const auto& [first, second] = *rises_;
    const Formula c = step_.unknown("catenary_length"_role, dim::length);
    const auto runTo = [](const Formula& size, const Quantity& rise) {
      return size * acosh(1 + rise / size);
    };
    const Formula reached =
        shape_.rise ? c * (cosh(span_ / (2 * c)) - 1) : runTo(c, first) + runTo(c, second);
    const Quantity& target = shape_.rise ? first : span_;
    const Formula miss = reached - target;
    step_.say(shape_.rise ? "catenary.level"_phrase : "catenary.levels"_phrase);
    step_.add(Equation{target, reached, {}});
    if (const Value sizes = span_.value * first.value * second.value; sizes.hasSymbols()) {
      throw MathError(MathError::Kind::NoClosedForm, sizes);
    }
    const RealFunction function = compile(miss.evaluate(), c.quantity().value);
    step_.say("catenary.start"_phrase);
    const Quantity parabolic = step_.define(
        "catenary_length"_role.in(Case::Compared), dim::length,
        square(span_) /
            (shape_.rise ? 8 * first : 2 * square(sqrt(Formula(first)) + sqrt(Formula(second)))));
    const double guess = std::max(parabolic.value.toDouble(), span_.value.toDouble() / 20);
    const Quantity size = showSecant(
        function, {c.quantity().name, Value::inexact(rootNear(function, guess)), dim::length},
        target, step_);
    reach_ = size;
    thrust_ = step_.define("thrust"_role, dim::force, load_ * size, kind_->thrustSense);
    vertex_ = shape_.rise
                  ? span_ / 2
                  : Formula(step_.define("run"_role.sub(1), dim::length, runTo(size, first)));
  }

  void fitFill() {
    const std::vector<Value> powers = coefficientsIn(load_.value, heightOfAxis()).value();
    const Value growth = -powers[1] * kind_->thrustSign;
    circular_ = sign(growth) < 0;
    const Quantity g{"fill_growth"_role, circular_ ? -growth : growth,
                     dim::intensity / dim::length};
    const auto intensityAt = [&](const Name& name, const Formula& y) {
      Quantity found = step_.define(name, dim::intensity,
                                    signedConstant(powers[0], dim::intensity) +
                                        signedConstant(powers[1], g.dimension) * y);
      requireDownward(found.value);
      return found;
    };
    step_.say(circular_ ? "fill.lessens"_phrase : "fill.grows"_phrase,
              {g, nested(kind_->word("place.crown"_phrase))});
    if (!rises_) {
      thrust_ = givenThrust();
      rate_ = step_.define("fill_rate"_role, dim::number / dim::length, sqrt(g / thrust_));
      const Quantity atA = intensityAt("local_intensity"_role.sub("A"), 0);
      placeVertex(atA, level_.isZero() ? atA
                                       : intensityAt("local_intensity"_role.sub("B"),
                                                     signedConstant(level_, dim::length)));
      reach_ = step_.define("fill_length"_role, dim::length,
                            atA / (g * (circular_ ? cos(phase(vertex_)) : cosh(phase(vertex_)))));
      return;
    }
    reach_ =
        step_.define("fill_length"_role, dim::length,
                     intensityAt("local_intensity"_role.sub(0), kind_->turned(rises_->first)) / g);
    const auto phaseTo = [&](const Quantity& rise) {
      return circular_ ? acos(1 - rise / reach_) : acosh(1 + rise / reach_);
    };
    step_.say("fill.supports"_phrase);
    rate_ = step_.define("fill_rate"_role, dim::number / dim::length,
                         (shape_.rise ? 2 * phaseTo(rises_->first)
                                      : phaseTo(rises_->first) + phaseTo(rises_->second)) /
                             span_);
    if (rate_.evaluate().isNumeric()) {
      rate_ =
          Quantity{rate_.quantity().name, approximate(rate_.evaluate()), dim::number / dim::length};
    }
    thrust_ = step_.define("thrust"_role, dim::force, g / square(rate_), kind_->thrustSense);
    vertex_ =
        shape_.rise
            ? span_ / 2
            : Formula(step_.define("run"_role.sub(1), dim::length, phaseTo(rises_->first) / rate_));
  }

  /// The load itself follows the same cosh, and that places the vertex between its two end values.
  void placeVertex(const Quantity& atA, const Quantity& atB) {
    const Formula whole = phase(span_);
    if (circular_ && sign(Value::pi() - whole.evaluate()) <= 0) {
      throw Refused("funicular.no_turn"_phrase);
    }
    step_.say("shaping.vertex"_phrase);
    const auto exponential = [](const Formula& of) { return Formula::call(Function::Exp, of); };
    vertex_ = step_.define(
        "run"_role.sub(1), dim::length,
        level_.isZero() ? span_ / 2
        : circular_     ? atan((atB - atA * cos(whole)) / (atA * sin(whole))) / rate_
                        : ln((atA * exponential(whole) - atB) / (atB - atA * exponential(-whole))) /
                          (2 * rate_));
  }

  [[nodiscard]] std::pair<FormulaOfX, FormulaOfX> formulas() const {
    const auto own = std::make_shared<const SelfShaping>(*this);
    return {[own](const Formula& x) {
              const Formula atA = own->phase(own->vertex_);
              const Formula here = own->phase(x - own->vertex_);
              const Formula first = own->circular_ ? cos(here) : cosh(atA);
              const Formula second = own->circular_ ? cos(atA) : cosh(here);
              return own->reach_ * (own->kind_->thrustSign < 0 ? second - first : first - second);
            },
            [own](const Formula& x) {
              return own->steepness(own->kind_->thrustSign < 0 ? x - own->vertex_
                                                               : own->vertex_ - x);
            }};
  }

  [[nodiscard]] std::function<Quantity(const OpenStep&)> lengthOfCatenary() const {
    const Formula length = level_.isZero()
                               ? 2 * reach_ * steepness(vertex_)
                               : reach_ * (steepness(vertex_) + steepness(span_ - vertex_));
    return [length](const OpenStep& step) {
      step.say("catenary.length"_phrase);
      return step.define("arc_length"_role, dim::length, length);
    };
  }

  void describe(Geometry& geometry) const {
    const Length middle = Length(span_) / 2;
    const Length vertex = vertex_.kind() == Formula::Kind::Named && !level_.isZero()
                              ? Length(vertex_.quantity())
                              : middle;
    stateFoundShape(geometry, stated_, vertex);
    if (rises_) {
      return;
    }
    geometry.middleIsCrown =
        knownSign(vertex.value()) == 1 && knownSign(span_.value - vertex.value()) == 1;
    geometry.middle = geometry.axis.atX((geometry.middleIsCrown ? vertex : middle).value());
    if (geometry.middleIsCrown) {
      geometry.findCrown = [at = *geometry.middle, depth = depthOfVertex(), steps = group_,
                            kind = kind_](const OpenStep& user) {
        user.needs(steps);
        return Crown{
            at,
            {"run"_role.sub(1), at.point.x, dim::length},
            user.open(kind->word("crown.title"_phrase)).define(kind->rise, dim::length, depth)};
      };
    }
  }

  Shape shape_;
  const StructureKind* kind_;
  OpenStep group_;
  OpenStep step_;
  StatedDimensions stated_;
  Quantity span_;
  Quantity load_;
  bool alongAxis_ = false;
  bool circular_ = false;
  /// The rises from A and from B; none where the thrust is given instead.
  std::optional<std::pair<Quantity, Quantity>> rises_;
  Value level_;
  /// a, k and l₁. For a catenary a is c, and k is 1/c.
  Formula reach_;
  Formula rate_;
  Formula vertex_;
  Formula thrust_;
};

} // namespace

bool loadsFollowShape(const Problem& problem) {
  return !problem.girder && std::ranges::any_of(problem.loads, [](const AppliedLoad& applied) {
    const auto* load = std::get_if<DistributedLoad>(&applied.load);
    return load != nullptr && (load->alongAxis || load->start.dependsOn(heightOfAxis()));
  });
}

FoundShape shapeUnderOwnLoad(const Problem& problem, Worksheet& sheet) {
  return blaming(problem.shape.origin, [&] { return SelfShaping(problem, sheet).derive(); });
}

} // namespace intrados
