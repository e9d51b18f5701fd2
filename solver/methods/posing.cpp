#include "solver/methods/posing.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/forms/book_form.hpp"
#include "solver/math/proof/assumptions.hpp"
#include "solver/methods/loaded/erection.hpp"
#include "solver/methods/loaded/total_loads.hpp"
#include "solver/methods/problem_statement.hpp"
#include "solver/methods/truss/truss_statement.hpp"
#include "solver/model/loading/usual_form.hpp"
#include "solver/model/part_visitor.hpp"
#include "solver/model/symbols.hpp"

namespace intrados {
namespace {

/// Puts the letters of the unknowns back throughout a question.
class Lettering : public PartVisitor<Lettering> {
public:
  explicit Lettering(const Bindings& standIns) : standIns_(&standIns) {}

  void operator()(Value& value) const {
    // A coordinate that has no form in letters is only drawn with, and stays a number.
    ifWithinReach([&] { value = withLetters(value, *standIns_); });
  }
  void operator()(Formula& formula) const {
    Value value = formula.evaluate();
    if ((*this)(value); value.hasSymbols()) {
      formula = bookForm(value);
    }
  }
  void operator()(Name& /*name*/) const {}
  void operator()(std::int64_t& /*count*/) const {}
  void operator()(Quantity& quantity) { all(quantity.value); }
  void operator()(Remark& remark) { all(remark.details); }
  void operator()(Point& point) { all(point.x, point.y); }

  void operator()(Landmark& landmark) { all(landmark.at); }
  void operator()(PlaceByAngle& place) { all(place.at, place.angle); }
  void operator()(DatumAt& datum) { all(datum.at, datum.datum); }
  void operator()(Curve& curve) { all(curve.from, curve.to, curve.x, curve.y); }
  void operator()(DimensionLine& line) { all(line.from, line.to, line.label); }
  void operator()(Arrow& arrow) { all(arrow.at, arrow.direction, arrow.label, arrow.bracket); }
  void operator()(DistributedPicture& load) {
    all(load.stretch, load.start, load.end, load.profile, load.total);
  }
  void operator()(MovingPicture& load) {
    all(load.axles, load.spacings, load.intensity, load.length);
  }
  void operator()(Skeleton& skeleton) {
    all(skeleton.axis, skeleton.a, skeleton.b, skeleton.hinges, skeleton.tie, skeleton.corners,
        skeleton.detailA.bearing, skeleton.detailB.bearing, skeleton.columns, skeleton.backstay,
        skeleton.towerHeight, skeleton.stayDatum, skeleton.joints);
  }
  void operator()(ProblemFigure& figure) {
    // Unpacked, so that a new member cannot be forgotten here and show a stand-in on a sheet.
    auto& [loads, moving, dimensions, sections, temperatureRise, movements, onDeck, secondMoments,
           angles, stiffnesses] = figure;
    all(loads, moving, dimensions, sections, temperatureRise, movements, secondMoments, angles,
        stiffnesses);
  }

private:
  const Bindings* standIns_;
};

} // namespace

Derivation pose(Problem problem, const Posing& posing) {
  problem = withUsualLoads(withTotalsSpread(std::move(problem)));
  Worksheet sheet(posing.standIns.empty() ? symbolsUsed(problem) : problem.symbols, {},
                  Checks::LeftOut, Steps::LeftOut);
  const bool isTruss = problem.shape.kind == ShapeKind::Trussed;
  const std::unique_ptr<LoadedStructure> loaded = isTruss ? nullptr : erect(problem, sheet);
  return blaming(problem.origin, [&] {
    const Assumptions facts(problem.positives);
    Derivation question = isTruss ? stateTruss(LoadedTruss(problem, sheet), posing.used)
                                  : stateQuestion(*loaded, posing.sections, posing.used);
    if (!posing.standIns.empty()) {
      Lettering(posing.standIns)
          .all(question.statement, question.conventions, question.skeleton, question.problemFigure);
    }
    for (const auto& [name, number] : posing.standIns) {
      question.sample[name] = number;
    }
    return question;
  });
}

} // namespace intrados
