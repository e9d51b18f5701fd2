#include "solver/methods/analysis.hpp"

#include "solver/derivation/blame.hpp"
#include "solver/math/order.hpp"
#include "solver/methods/dispatcher.hpp"
#include "solver/methods/loaded/erection.hpp"
#include "solver/methods/strained_cable.hpp"
#include "solver/model/loading/usual_form.hpp"
#include "solver/model/shapes/crowned.hpp"
#include "solver/model/symbols.hpp"
#include "solver/verify/equilibrium.hpp"

#include <cmath>

namespace intrados {

class Analysis::State {
public:
  State(Problem problem, std::vector<Slip> slips, Checks checks, Steps steps)
      : problem_(withUsualLoads(std::move(problem))),
        sheet_(symbolsUsed(problem_), std::move(slips), checks, steps), answers_(sheet_.group()) {
    if (StrainedCable::isNeededBy(problem_)) {
      within(problem_.origin,
             [&] { strained_ = std::make_unique<StrainedCable>(problem_, sheet_); });
      problem_ = strained_->changed();
      answers_.needs(strained_->working());
    }
    loaded_ = erect(problem_, sheet_);
    within(problem_.origin, [&] { dispatcher_ = std::make_unique<Dispatcher>(*loaded_); });
  }

  template <typename Question> auto find(const Question& question) {
    return within(question.origin, [&] {
      if constexpr (std::is_same_v<Question, Query>) {
        if (strained_) {
          return strained_->find(question, *dispatcher_, answers_);
        }
      }
      return dispatcher_->find(question, answers_);
    });
  }

  Derivation conclude() {
    return within(problem_.origin, [&] {
      return strained_ ? strained_->conclude(*dispatcher_, *loaded_, answers_)
                       : dispatcher_->conclude(answers_);
    });
  }

  [[nodiscard]] const std::vector<Value>& positives() const { return problem_.positives; }

  [[nodiscard]] DataUsed dataUsed() const {
    return strained_ ? strained_->dataUsed(*dispatcher_) : dispatcher_->dataUsed();
  }

  [[nodiscard]] double scaleOf(Dimension dimension) {
    const double force = within(problem_.origin, [&] { return loaded_->forceScale(); });
    const double span = sampled(loaded_->structure.geometry.span.value, loaded_->sample);
    constexpr double unit = Dimension::unitPower;
    return std::pow(force, dimension.force / unit) * std::pow(span, dimension.length / unit);
  }

private:
  template <typename Work> std::invoke_result_t<Work> within(Origin origin, Work work) const {
    return blaming(origin, [&] {
      const Assumptions scope(problem_.positives);
      return work();
    });
  }

  Problem problem_;
  Worksheet sheet_;
  Page answers_;
  std::unique_ptr<StrainedCable> strained_;
  std::unique_ptr<LoadedStructure> loaded_;
  std::unique_ptr<Dispatcher> dispatcher_;
};

Analysis::Analysis(Problem problem, std::vector<Slip> slips, Checks checks, Steps steps)
    : state_(std::make_unique<State>(std::move(problem), std::move(slips), checks, steps)) {}
Analysis::~Analysis() = default;
Analysis::Analysis(Analysis&& other) noexcept = default;
Analysis& Analysis::operator=(Analysis&& other) noexcept = default;

std::vector<Answer> Analysis::find(const Query& query) { return state_->find(query); }

Findings Analysis::find(const Request& request) { return state_->find(request); }

Derivation Analysis::conclude() { return state_->conclude(); }

const std::vector<Value>& Analysis::positives() const { return state_->positives(); }

DataUsed Analysis::dataUsed() const { return state_->dataUsed(); }

double Analysis::scaleOf(Dimension dimension) const { return state_->scaleOf(dimension); }

Value measure(const Shape& shape, Scalar scalar) {
  return blaming(shape.origin, [&] {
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
