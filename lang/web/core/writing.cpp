#include "lang/web/core/writing.hpp"

#include "lang/homework/bad_input.hpp"
#include "lang/report/archive/zip.hpp"
#include "lang/service/completion.hpp"
#include "lang/service/hover.hpp"
#include "lang/service/notices.hpp"
#include "lang/service/other_numbers.hpp"
#include "lang/service/text_range_json.hpp"
#include "lang/syntax/limits.hpp"
#include "lang/syntax/text/encoding.hpp"
#include "lang/variants/first_variants.hpp"
#include "lang/web/core/touching.hpp"
#include "solver/math/lists.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace intrados::web {
namespace {

Json jsonOf(const service::Notice& notice) {
  Json fixes = Json::array();
  for (const service::Fix& fix : notice.fixes) {
    fixes.push_back({{"title", fix.title}, {"range", fix.range}, {"text", fix.text}});
  }
  return {{"range", notice.range},
          {"severity", notice.severity == syntax::Severity::Error ? "error" : "warning"},
          {"message", notice.message},
          {"hints", notice.hints},
          {"fixes", std::move(fixes)}};
}

std::string_view nameOf(service::Token::Kind kind) {
  constexpr std::array names{"comment", "text",   "number",   "statement", "keyword",
                             "unit",    "result", "function", "name"};
  static_assert(names.size() == static_cast<std::size_t>(service::Token::Kind::Name) + 1);
  return names.at(static_cast<std::size_t>(kind));
}

/// The file first. One with an error may name files that were not reached.
std::vector<NamedFile> withImports(const Request& request) {
  const OpenFiles open(request.files);
  std::vector<NamedFile> files{request.files.at(0)};
  std::set<std::string> taken{files.front().name};
  for (const std::string& path : request.checked().imports) {
    // An archive must not reach outside the folder that it is unpacked into.
    const bool inside = !path.starts_with('/') && path.find("..") == std::string::npos;
    const std::string name = inside ? path : path.substr(path.rfind('/') + 1);
    if (const auto bytes = open.read(path).bytes; bytes && taken.insert(name).second) {
      files.push_back({name, *bytes});
    }
  }
  return files;
}

NamedFile asText(const NamedFile& file) {
  syntax::DecodedText decoded = syntax::decodeText(file.bytes);
  if (decoded.fault || file.bytes.size() > syntax::limits::fileBytes) {
    throw homework::BadInput(
        check::checkFile(file.name, file.bytes, check::MemoryFiles()).diagnostics);
  }
  return {file.name.substr(file.name.rfind('/') + 1), std::move(decoded.text)};
}

} // namespace

Message solve(const Request& request) {
  const check::CheckedFile file = request.checked();
  std::vector<Json> figures(file.problems.size());
  service::SolvedFile solved = service::solveAndRender(
      file, request.wholeNumber("seed"),
      {.format = report::Format::Html, .verbosity = check::verbosityNamed(request.text("detail"))},
      service::Values::Omit,
      [&](const lower::SolvedProblem& problem, const report::RenderOptions& options) {
        report::LiveReport live = report::renderLive(problem, options);
        figures.at(problem.number - 1) = figuresOf(file, problem, live);
        return std::move(live.rendering);
      });
  Message reply{
      {{"notices", Json::array()},
       {"html", nullptr},
       {"problems", std::move(figures)},
       {"isLibrary", file.isLibrary},
       {"random", std::ranges::any_of(file.problems, [](const check::CheckedProblem& problem) {
          return !problem.variables.empty();
        })}}};
  for (service::Notice& notice :
       service::noticesOf(file, std::move(solved.diagnostics), OpenFiles(request.files))) {
    // An `expect` fails as soon as an example's numbers are changed, and the solution still stands.
    notice.severity = solved.isSolved() ? syntax::Severity::Warning : notice.severity;
    reply.fields["notices"].push_back(jsonOf(notice));
  }
  if (solved.isSolved()) {
    reply.fields["html"] = joined(solved.renderings, "", &report::Rendering::text);
  }
  return reply;
}

Message otherNumbers(const Request& request) {
  const std::uint64_t seed = service::seedAfter(request.checked(), request.wholeNumber("seed"));
  return {{{"seed", std::to_string(seed)}}};
}

Message colour(const Request& request) {
  const service::Tokens tokens(request.files.at(0).bytes);
  Json colours = Json::array();
  for (std::size_t line = 0; line < tokens.source().lineCount(); ++line) {
    std::size_t units = 0;
    std::size_t at = 0;
    for (const service::Token& token : tokens.onLine(line)) {
      const std::size_t start =
          units + service::unitsIn(tokens.source().line(line + 1).substr(at, token.begin - at));
      units = start + service::unitsIn(tokens.textOf(line, token));
      at = token.end;
      colours.push_back({line, start, units, nameOf(token.kind)});
    }
  }
  return {{{"colours", std::move(colours)}}};
}

Message complete(const Request& request) {
  const service::Completions found = service::completionsAt(
      service::Tokens(request.files.at(0).bytes), request.fields.at("position"));
  Json choices = Json::array();
  for (const service::Completion& choice : found.choices) {
    choices.push_back({{"kind", nameOf(choice.kind)},
                       {"text", choice.text},
                       {"example", choice.example},
                       {"meaning", choice.meaning},
                       {"takesArgument", choice.takesArgument}});
  }
  const bool isFinished = service::isFinishedAt(request.checked(), request.fields.at("position"));
  return {{{"range", found.range}, {"choices", std::move(choices)}, {"isFinished", isFinished}}};
}

Message hover(const Request& request) {
  const auto found =
      service::hoverAt(service::Tokens(request.files.at(0).bytes), request.fields.at("position"));
  return {
      {{"help",
        found ? Json{{"range", found->range}, {"meaning", found->meaning}, {"code", found->code}}
              : Json()}}};
}

Message download(const Request& request) {
  const check::CheckedFile file = request.checked();
  report::RenderOptions options{.format = report::formatNamed(request.text("format")).value()};
  options.verbosity = check::verbosityNamed(request.text("detail"));
  const std::string extent = request.text("extent");
  options.extent = extent == "problem"   ? report::Extent::ProblemOnly
                   : extent == "answers" ? report::Extent::AnswersOnly
                                         : report::Extent::Whole;
  if (options.format == report::Format::Markdown) {
    options.figures = report::FigurePlacement::Files;
    options.figureStem = file.stem();
  }
  service::SolvedFile solved = service::solveAndRender(file, request.wholeNumber("seed"), options);
  if (!solved.isSolved()) {
    throw homework::BadInput(std::move(solved.diagnostics));
  }
  report::Rendering document = service::documentOf(file, solved, options.format);
  std::vector<NamedFile> files{
      {file.stem() += report::extensionOf(options.format), std::move(document.text)}};
  for (report::Attachment& figure : document.attachments) {
    files.push_back({std::move(figure.name), std::move(figure.content)});
  }
  return {.files = {asOneFile(files, file.stem())}};
}

Message open(const Request& request) {
  Message reply;
  for (const NamedFile& file : request.files) {
    if (!file.name.ends_with(".zip")) {
      reply.files.push_back(asText(file));
      continue;
    }
    report::ZipReader zip(file.bytes, syntax::limits::fileBytes);
    for (const std::string& name : zip.names()) {
      if (name.ends_with(".arch") && !name.starts_with("__MACOSX/")) {
        reply.files.push_back(asText({name, zip.read(name).value_or("")}));
      }
    }
  }
  if (reply.files.empty()) {
    refuse("there is no problem file in that zip", "choose a file whose name ends in .arch");
  }
  return reply;
}

Message gather(const Request& request) {
  Message reply{.files = withImports(request)};
  if (!request.fields.value("withoutAnswers", false)) {
    return reply;
  }
  // A student could neither solve nor mend a problem that has an error.
  service::SolvedFile solved = service::solveAndRender(request.checked(), variants::defaultSeed,
                                                       {.extent = report::Extent::ProblemOnly});
  if (!solved.isSolved()) {
    throw homework::BadInput(std::move(solved.diagnostics));
  }
  for (NamedFile& file : reply.files) {
    file.bytes = service::withoutAnswers(file.bytes);
  }
  return reply;
}

Message save(const Request& request) {
  const std::string& name = request.files.at(0).name;
  return {.files = {asOneFile(withImports(request), name.substr(0, name.rfind('.')))}};
}

} // namespace intrados::web
