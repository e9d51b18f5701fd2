#include "solver/model/symbols.hpp"

#include "solver/model/part_visitor.hpp"

#include <set>

namespace intrados {
namespace {

class SymbolGatherer : public PartVisitor<SymbolGatherer> {
public:
  void operator()(const Value& value) {
    for (std::string& name : value.symbols()) {
      names.insert(std::move(name));
    }
  }
  void operator()(const Point& point) { all(point.x, point.y); }
  void operator()(const Leg& leg) { all(leg.to, leg.radius); }
  void operator()(const Position& position) { all(position.value, position.height); }
  void operator()(const Range& range) { all(range.from, range.to); }
  void operator()(const PointLoad& load) {
    all(load.force, load.at, load.inclination, load.bracketFrom);
  }
  void operator()(const DistributedLoad& load) { all(load.start, load.end, load.range); }
  void operator()(const RadialLoad& load) { all(load.pressure, load.range); }
  void operator()(const CoupleLoad& load) { all(load.moment, load.at); }
  void operator()(const AppliedLoad& applied) { all(applied.load); }
  void operator()(const MovingLoad& load) {
    all(load.axles, load.spacings, load.intensity, load.length);
  }
  void operator()(const Settlement& movement) { all(movement.right, movement.up, movement.turn); }
  void operator()(const Tie& tie) { all(tie.height, tie.stiffness, tie.ends); }

  void operator()(const EndChange& end) {
    all(end.lean, end.sidewaysSpring, end.verticalSpring, end.turningSpring);
  }
  void operator()(const StatedJoint& joint) { all(joint.at); }
  void operator()(const StatedBar& bar) { all(bar.area); }
  void operator()(const Backstay& stay) { all(stay.angle); }
  void operator()(const Deck& deck) { all(deck.at); }
  void operator()(const RibSection& rib) { all(rib.depth, rib.breadth); }
  void operator()(const SlidingSupport& support) { all(support.stiffness); }
  void operator()(const SectionProperty& property) { all(property.value); }
  void operator()(const Shape& shape) {
    all(shape.span, shape.rise, shape.riseFromA, shape.riseFromB, shape.radius, shape.angle,
        shape.through, shape.legs, shape.height, shape.levelOfB, shape.crownAt, shape.thrust,
        shape.joints, shape.bars);
  }

  std::set<std::string> names;
};

} // namespace

std::vector<Quantity> symbolsUsed(const Problem& problem) {
  std::vector<Quantity> used = problem.symbols;
  if (!used.empty()) {
    SymbolGatherer gatherer;
    gatherer.all(problem.shape, problem.hinge, problem.tie, problem.slidingB, problem.modulus,
                 problem.expansion, problem.secondMoments, problem.area, problem.loads,
                 problem.moving, problem.temperatureRise, problem.settlements, problem.ends,
                 problem.deck, problem.rib, problem.backstay, problem.towerHeight);
    std::erase_if(used, [&](const Quantity& symbol) {
      return !gatherer.names.contains(symbol.name.identifier);
    });
  }
  return used;
}

} // namespace intrados
