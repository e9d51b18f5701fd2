#include "lang/service/dragging/redraw.hpp"

#include "lang/check/description.hpp"
#include "lang/report/failures.hpp"
#include "lang/variants/first_variants.hpp"
#include "solver/math/math_error.hpp"

namespace intrados::service {
namespace {

/// The sets of figures to ask for, from the fullest to none: not every structure has them all.
std::vector<std::vector<check::RequestTerm>> extrasFor(const check::Description& said) {
  const bool isCable = said.shape.kind == ShapeKind::Cable;
  const check::RequestTerm diagram{Request::Kind::Diagram,
                                   {isCable && !said.girder ? Scalar::Tension : Scalar::Moment}};
  if ((said.loads.empty() && said.moving) || said.shape.kind == ShapeKind::Trussed ||
      said.shape.kind == ShapeKind::Unstated) {
    return {{}};
  }
  if (isCable || said.loads.empty()) {
    return {{diagram}, {}};
  }
  return {{diagram, {Request::Kind::ThrustLine}}, {diagram}, {}};
}

check::CheckedProblem alsoAsking(check::CheckedProblem problem,
                                 std::span<const check::RequestTerm> extras) {
  auto said = std::make_shared<check::Description>(*problem.description);
  if (said->finds.empty() && !extras.empty()) {
    for (const check::Term& unknown : said->unknowns) {
      if (unknown.span != said->structure) {
        said->finds.push_back({unknown, {}, unknown.span});
      }
    }
    said->finds.push_back({check::RequestTerm{Request::Kind::Default}, {}, problem.span});
  }
  for (const check::RequestTerm& extra : extras) {
    said->finds.push_back({extra, {}, {said->structure.source}});
  }
  problem.description = std::move(said);
  return problem;
}

} // namespace

std::variant<report::Glance, syntax::Diagnostic>
redraw(const check::CheckedFile& file, std::size_t problem, std::uint64_t seed,
       const std::optional<report::FigurePlace>& held) {
  if (file.hasErrors()) {
    return *std::ranges::find(file.diagnostics, syntax::Severity::Error,
                              &syntax::Diagnostic::severity);
  }
  const check::CheckedProblem& asked = file.problems.at(problem);
  // A draw depends on the other problems of its file.
  std::vector<check::CheckedProblem> problems =
      asked.variables.empty() ? std::vector{asked} : file.problems;
  const std::size_t index = asked.variables.empty() ? 0 : problem;
  const variants::FirstVariants drawn(problems, seed);
  lower::Outcome outcome;
  for (const std::vector<check::RequestTerm>& extras : extrasFor(*asked.description)) {
    problems[index] = alsoAsking(asked, extras);
    outcome = drawn.solve(index, 0, false);
    if (!outcome.solved) {
      continue;
    }
    std::erase_if(outcome.solved->results, [](const lower::Result& result) {
      return result.item.source && result.item.text().empty();
    });
    try {
      return report::glanceAt(*outcome.solved, held);
    } catch (const MathError& error) {
      return report::diagnosticsOf(Refused(reasonFor(error)), *outcome.solved).at(0);
    }
  }
  return report::diagnosticsOf(outcome).at(0);
}

} // namespace intrados::service
