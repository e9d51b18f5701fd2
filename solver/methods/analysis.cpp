#include "solver/methods/analysis.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/checks/printed_check.hpp"
#include "solver/methods/kinds/answerer.hpp"
#include "solver/methods/kinds/method_choice.hpp"
#include "solver/methods/loaded/total_loads.hpp"
#include "solver/methods/rib_answerer.hpp"
#include "solver/methods/truss/truss_answerer.hpp"
#include "solver/model/loading/usual_form.hpp"
#include "solver/model/shapes/crowned.hpp"
#include "solver/model/symbols.hpp"
#include "solver/model/truss/truss.hpp"
#include "solver/verify/equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace intrados {

class Analysis::State {
public:
  State(Problem problem, std::vector<Slip> slips, Checks checks, Steps steps)
      : problem_(withUsualLoads(withTotalsSpread(std::move(problem)))),
        symbols_(symbolsUsed(problem_)), sheet_(symbols_, std::move(slips), checks, steps),
        answers_(sheet_.group()), earlier_(sheet_.group()) {
    answers_.needs(earlier_);
    const OpenStep first = sheet_.group();
    answers_.needs(first);
    adoptMethod(problem_, sheet_);
    answerer_ = blaming(problem_.origin, [&] {
      return problem_.shape.kind == ShapeKind::Trussed ? answererOfTruss(problem_, sheet_)
                                                       : answererOfRib(problem_, first);
    });
  }

  std::vector<Answer> find(const Query& query) {
    const OpenStep step = openQuestion();
    std::vector<Answer> answers =
        within(query.origin, [&] { return answerer_->find(query, step); });
    // An extreme rests on every value that it was compared with.
    want(answers, query.kind == Query::Kind::Plain, step);
    return answers;
  }

  Findings find(const Request& request) {
    const OpenStep step = openQuestion();
    Findings findings = within(request.origin, [&] { return answerer_->find(request, step); });
    want(findings.scalars, findings.functions.empty() && findings.remarks.empty(), step);
    return findings;
  }

  Derivation conclude(const std::function<void(const OpenStep&)>& checkMore) {
    return within(problem_.origin, [&] {
      Derivation derivation = answerer_->question();
      if (sheet_.makesChecks()) {
        const OpenStep check = answers_.open("check.title"_phrase);
        answerer_->showChecks(check);
        checkMore(check);
        for (Entry& entry : printedCheck(check.takeEntries(), asked_, givens_)) {
          check.add(std::move(entry));
        }
      }
      derivation.steps = std::exchange(answers_, sheet_.scratch()).takeSteps();
      return derivation;
    });
  }

  void printAnswers(bool prints) { prints_ = prints; }
  [[nodiscard]] const OpenStep& step() const { return answers_; }
  void follow(const OpenStep& earlier) const { earlier_.needs(earlier); }

  [[nodiscard]] const std::vector<Value>& positives() const { return problem_.positives; }

  [[nodiscard]] DataUsed dataUsed() const { return answerer_->dataUsed(); }

  [[nodiscard]] double scaleOf(Dimension dimension) {
    const double force = within(problem_.origin, [&] { return answerer_->forceScale(); });
    const double span = answerer_->lengthScale();
    constexpr double unit = Dimension::unitPower;
    return std::pow(force, dimension.force / unit) * std::pow(span, dimension.length / unit);
  }

private:
  OpenStep openQuestion() {
    const OpenStep step = sheet_.group();
    if (prints_) {
      answers_.needs(step);
    }
    return step;
  }

  /// Where the answers are not `all` that was found, no line is left out.
  void want(std::vector<Answer>& answers, bool all, const OpenStep& step) {
    if (!all || answers.empty() ||
        std::ranges::any_of(answers, [](const Answer& each) { return each.at.has_value(); })) {
      step.wantsAll();
    }
    for (Answer& each : answers) {
      if (!each.incidental) {
        step.wants(each.quantity);
        (prints_ ? asked_ : givens_).push_back(each.quantity);
      }
      // A caller that prints an answer itself must be able to tell it from the symbols in it.
      Name& name = each.quantity.name;
      while (!name.isUsers() &&
             std::ranges::count(symbols_, Name(name.identifier), &Quantity::name) > 0) {
        name.identifier += "_prime";
      }
    }
  }

  template <typename Work> std::invoke_result_t<Work> within(Origin origin, Work work) const {
    return blaming(origin, [&] {
      const Assumptions scope(problem_.positives);
      return work();
    });
  }

  Problem problem_;
  std::vector<Quantity> symbols_;
  Worksheet sheet_;
  OpenStep answers_;
  OpenStep earlier_;
  std::vector<Quantity> asked_;
  /// Results that were found only to be compared with what the problem states.
  std::vector<Quantity> givens_;
  bool prints_ = true;
  std::unique_ptr<Answerer> answerer_;
};

Analysis::Analysis(Problem problem, std::vector<Slip> slips, Checks checks, Steps steps)
    : state_(std::make_unique<State>(std::move(problem), std::move(slips), checks, steps)) {}
Analysis::~Analysis() = default;
Analysis::Analysis(Analysis&& other) noexcept = default;
Analysis& Analysis::operator=(Analysis&& other) noexcept = default;

std::vector<Answer> Analysis::find(const Query& query) { return state_->find(query); }

Findings Analysis::find(const Request& request) { return state_->find(request); }

Derivation Analysis::conclude() {
  return conclude([](const OpenStep&) {});
}

Derivation Analysis::conclude(const std::function<void(const OpenStep&)>& checkMore) {
  return state_->conclude(checkMore);
}

void Analysis::printAnswers(bool prints) { state_->printAnswers(prints); }

const OpenStep& Analysis::step() const { return state_->step(); }

void Analysis::follow(const OpenStep& earlier) { state_->follow(earlier); }

const std::vector<Value>& Analysis::positives() const { return state_->positives(); }

DataUsed Analysis::dataUsed() const { return state_->dataUsed(); }

double Analysis::scaleOf(Dimension dimension) const { return state_->scaleOf(dimension); }

Value measure(const Shape& shape, Scalar scalar) {
  return blaming(shape.origin, [&] {
    if (shape.kind == ShapeKind::Trussed) {
      return Truss::measure(shape, scalar);
    }
    // A shape that follows from its loads has only its given dimensions before they are placed.
    const bool derived = shape.kind == ShapeKind::Funicular || shape.kind == ShapeKind::Cable;
    if (scalar == Scalar::Rise && shape.kind == ShapeKind::Funicular &&
        (shape.riseFromA || (shape.riseFromB && shape.levelOfB))) {
      return withBothRises(shape).riseFromA.value();
    }
    if (derived && scalar != Scalar::Span && !shape.crownAt &&
        (!shape.rise || (shape.levelOfB && scalar != Scalar::Rise))) {
      throw Refused("funicular.crown_unknown"_phrase);
    }
    if (scalar == Scalar::Span && (shape.span || !shape.through.empty())) {
      return shape.span ? *shape.span : shape.through.back().x;
    }
    if (shape.kind == ShapeKind::Funicular) {
      if (scalar == Scalar::Radius) {
        throw Refused("ask.no_radius"_phrase);
      }
      return scalar == Scalar::Rise ? *shape.rise : shape.span.value() / 2;
    }
    Worksheet sheet({}, {});
    const Geometry geometry = buildGeometry(shape, sheet);
    const Assumptions implied(geometry.implied);
    if (scalar == Scalar::Radius && !geometry.radius) {
      throw Refused("ask.no_radius"_phrase);
    }
    if (scalar == Scalar::Radius || scalar == Scalar::Span) {
      return (scalar == Scalar::Span ? geometry.span : geometry.radius.value()).value;
    }
    const Crown& crown = geometry.crown(sheet.scratch());
    return (scalar == Scalar::Rise ? crown.rise : crown.x).value;
  });
}

} // namespace intrados
