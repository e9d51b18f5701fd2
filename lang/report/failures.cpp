#include "lang/report/failures.hpp"

#include "lang/report/document/sentences.hpp"
#include "lang/report/typeset/expressions/layout.hpp"
#include "lang/report/typeset/expressions/translate.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/typeset/numbers/forms.hpp"
#include "lang/report/typeset/output/code.hpp"
#include "lang/report/typeset/output/unicode.hpp"
#include "lang/report/wording/wording.hpp"

namespace intrados::report {
namespace {

syntax::Diagnostic diagnosticOfRefusal(const lower::LocatedRefusal& refusal,
                                       const ReportContext& context) {
  const InLocale english{check::Locale()};
  const auto words = [&](std::string_view text) {
    return toUnicode(fillIn(text, refusal.reason.details, context));
  };
  syntax::Diagnostic diagnostic{refusal.span, words(wordingOf(refusal.reason))};
  if (const std::string_view fix = fixOf(refusal.reason.phrase); !fix.empty()) {
    diagnostic.hints.push_back(words(fix));
  }
  return diagnostic;
}

/// As it would be typed, so that it can be pasted into the `expect`.
std::string typedValue(const Value& value, const check::Unit& unit, int digits) {
  if (!value.isNumeric()) {
    return toCode(typeset(ofForm(readableForm(value), Numerals(digits))));
  }
  const std::string number = toCode(typeset(Expression::number(value.toDouble(), digits)));
  return unit.name.empty() ? number : number + ' ' + unit.name;
}

/// Enough digits to show where the two differ.
int digitsToTellApart(const Value& expected, const Value& found) {
  int digits = 8;
  if (expected.isNumeric() && found.isNumeric() && !(expected == found)) {
    while (digits < Decimal::mostDigits - 1 &&
           roundToDigits(expected.toDouble(), digits).value() ==
               roundToDigits(found.toDouble(), digits).value()) {
      ++digits;
    }
  }
  return digits;
}

} // namespace

std::vector<syntax::Diagnostic> diagnosticsOf(const lower::Outcome& outcome) {
  const ReportContext context(outcome.units, std::nullopt, outcome.symbols);
  std::vector<syntax::Diagnostic> diagnostics;
  diagnostics.reserve(outcome.failures.size());
  for (const lower::Failure& failure : outcome.failures) {
    const auto* refusal = std::get_if<lower::LocatedRefusal>(&failure);
    diagnostics.push_back(refusal != nullptr ? diagnosticOfRefusal(*refusal, context)
                                             : std::get<syntax::Diagnostic>(failure));
  }
  return diagnostics;
}

syntax::Diagnostic diagnosticOf(const lower::ExpectOutcome& failed) {
  const int digits = digitsToTellApart(failed.expected, failed.found);
  syntax::Diagnostic diagnostic{
      failed.span, wordedPlainly("expect.failed"_phrase,
                                 {failed.text, typedValue(failed.found, failed.unit, digits)})};
  if (!failed.tolerance.isZero() && failed.expected.isNumeric() && failed.found.isNumeric()) {
    diagnostic.hints.push_back(
        wordedPlainly("expect.difference"_phrase,
                      {typedValue(abs(failed.found - failed.expected), failed.unit, 3),
                       typedValue(failed.tolerance, failed.unit, 3)}));
  }
  return diagnostic;
}

std::vector<syntax::Diagnostic> diagnosticsOf(const Refused& refused,
                                              const lower::SolvedProblem& problem) {
  return diagnosticsOf(
      {.failures = {lower::LocatedRefusal{problem.span, refused.refusals().front().reason}},
       .units = problem.units});
}

} // namespace intrados::report
