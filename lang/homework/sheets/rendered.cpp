#include "lang/homework/sheets/rendered.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/report/failures.hpp"

namespace intrados::homework {

report::Rendering rendered(const lower::SolvedProblem& solved,
                           const report::RenderOptions& options) {
  try {
    return report::render(solved, options);
  } catch (const Refused& refused) {
    throw BadInput(report::diagnosticsOf(refused, solved));
  }
}

} // namespace intrados::homework
