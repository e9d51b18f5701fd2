#include "lang/web/core/touching.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/report/failures.hpp"
#include "lang/report/live/glossary.hpp"
#include "lang/report/live/sliding.hpp"
#include "lang/report/typeset/locale_in_force.hpp"
#include "lang/report/writers/html_writer.hpp"
#include "lang/service/dragging/handles.hpp"
#include "lang/service/dragging/number_handle.hpp"
#include "lang/service/dragging/redraw.hpp"
#include "lang/service/text_range_json.hpp"
#include "lang/variants/first_variants.hpp"

namespace intrados::report {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Vec, x, y)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FigurePlace, size, origin, scale)

} // namespace intrados::report

namespace intrados::service {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Site, range, before, after, afterNegative, start, rate)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Slider, isVertical, start, step, least, most, rate, unit, sites)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Handle, label, at, sliders)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Move, distance, steps)

} // namespace intrados::service

namespace intrados::web {
namespace {

lower::SolvedProblem solvedIn(const Request& request) {
  const check::CheckedFile file = request.checked();
  if (file.hasErrors()) {
    throw homework::BadInput(file.diagnostics);
  }
  const std::size_t index =
      file.problems.at(request.fields.at("problem").get<std::size_t>()).number - 1;
  lower::Outcome outcome =
      variants::FirstVariants(file.problems, request.wholeNumber("seed")).solve(index, 0, false);
  if (!outcome.solved) {
    throw homework::BadInput(report::diagnosticsOf(outcome));
  }
  return std::move(*outcome.solved);
}

report::RenderOptions detailOf(const Request& request) {
  return {.verbosity = check::verbosityNamed(request.text("detail"))};
}

/// The problem that a line belongs to; the first, for a line that they share.
std::size_t problemOnLine(const check::CheckedFile& file, std::size_t line) {
  const auto above = std::ranges::count_if(file.problems, [&](const check::CheckedProblem& each) {
    return each.span.source == file.sources.front() && each.span.location().line <= line + 1;
  });
  return std::max<std::size_t>(static_cast<std::size_t>(above), 1) - 1;
}

} // namespace

Message drag(const Request& request) {
  const Json& fields = request.fields;
  const std::string& text = request.files.at(0).bytes;
  const bool isNumber = fields.contains("number");
  const std::optional<service::Handle> handle =
      isNumber ? service::numberHandleAt(service::Tokens(text), fields.at("number"))
               : fields.at("handle").get<service::Handle>();
  if (!handle) {
    return {{{"moved", nullptr}}};
  }
  const service::Moved moved = service::moved(text, *handle, fields.at("move"));
  const check::CheckedFile file =
      check::checkFile(request.files.at(0).name, moved.text, OpenFiles(request.files));
  const std::size_t problem = isNumber ? problemOnLine(file, fields.at("number").at("line"))
                                       : fields.at("problem").get<std::size_t>();
  Json reply{{"text", moved.text},
             {"values", moved.values},
             {"value", moved.value},
             {"distance", moved.distance},
             {"problem", problem}};
  const auto held = fields.contains("place")
                        ? std::optional(fields.at("place").get<report::FigurePlace>())
                        : std::nullopt;
  const auto outcome = service::redraw(file, problem, request.wholeNumber("seed"), held);
  if (const auto* glance = std::get_if<report::Glance>(&outcome)) {
    reply["glance"] = {{"figure", glance->figure}, {"outcome", glance->outcome}};
  } else {
    reply["reason"] = syntax::shortened(std::get<syntax::Diagnostic>(outcome).message);
  }
  return {{{"moved", std::move(reply)}}};
}

Message slide(const Request& request) {
  constexpr double stopsAcross = 50;
  const lower::SolvedProblem problem = solvedIn(request);
  const report::InLocale locale(problem.locale);
  const report::LiveReport live = report::renderLive(problem, detailOf(request));
  const double span = problem.derivation.skeleton.b.x.toDouble();
  Json stops = Json::array();
  for (const report::Stop& stop : stopsAlong(live.lines.at(request.fields.at("line")), problem,
                                             service::roundStep(span / stopsAcross))) {
    stops.push_back({{"position", stop.position},
                     {"grip", stop.grip},
                     {"ordinates", stop.ordinates},
                     {"html", report::toHtml(stop.words)},
                     {"text", report::toUnicode(stop.words)}});
  }
  return {{{"stops", std::move(stops)}}};
}

Message glossary(const Request& request) {
  const lower::SolvedProblem problem = solvedIn(request);
  const report::InLocale locale(problem.locale);
  Json entries = Json::array();
  for (const report::GlossaryEntry& entry : report::glossaryOf(problem, detailOf(request))) {
    Json sources = Json::array();
    for (const report::SymbolSource& source : entry.sources) {
      sources.push_back({{"step", source.step},
                         {"words", report::toUnicode(source.words)},
                         {"value", report::toHtml({source.value})}});
    }
    entries.push_back(
        {{"letter", entry.letter},
         {"symbol", report::toUnicode(report::Math(report::Math::Kind::Name, entry.letter))},
         {"meaning", report::toUnicode(entry.meaning)},
         {"atPoint", entry.atPoint},
         {"sources", std::move(sources)}});
  }
  return {{{"entries", std::move(entries)}}};
}

Json figuresOf(const check::CheckedFile& file, const lower::SolvedProblem& problem,
               const report::LiveReport& live) {
  // Nobody drags in a longer file, which is solved again at each keystroke.
  constexpr std::size_t mostProblems = 30;
  Json figures{{"handles", Json::array()}, {"lines", Json::array()}};
  if (live.place && problem.number <= mostProblems) {
    figures["place"] = *live.place;
    figures["handles"] = service::handlesOf(file, problem, *live.place);
  }
  for (const report::ShownLine& line : live.lines) {
    figures["lines"].push_back({{"figure", line.figure}, {"at", line.place.shareOf({})}});
  }
  return figures;
}

} // namespace intrados::web
