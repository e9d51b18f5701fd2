#include "lang/homework/sheets/rendered.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/report/failures.hpp"

namespace intrados::homework {
namespace {

template <typename Render>
auto refusingAsBadInput(const lower::SolvedProblem& solved, Render render) {
  try {
    return render();
  } catch (const Refused& refused) {
    throw BadInput(report::diagnosticsOf(refused, solved));
  }
}

report::RenderOptions marked(report::RenderOptions options) {
  options.isMarked = true;
  return options;
}

} // namespace

report::Rendering rendered(const lower::SolvedProblem& solved,
                           const report::RenderOptions& options) {
  return refusingAsBadInput(solved, [&] { return report::render(solved, marked(options)); });
}

std::array<report::Rendering, 2> sheetAndSolution(const lower::SolvedProblem& solved,
                                                  const report::RenderOptions& options) {
  return refusingAsBadInput(
      solved, [&] { return report::renderSheetAndSolution(solved, marked(options)); });
}

} // namespace intrados::homework
