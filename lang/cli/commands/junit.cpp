#include "lang/cli/commands/junit.hpp"

#include "lang/report/typeset/letters/escape.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace intrados::cli {
namespace {

/// A `failure` or an `error`, with the diagnostic as a terminal shows it.
std::string junitFault(std::string_view tag, const syntax::Diagnostic& diagnostic) {
  std::string xml =
      fmt::format("      <{} message=\"{}\">", tag, report::escapeXml(diagnostic.message));
  const std::string shown = syntax::render(diagnostic);
  for (std::string_view rest = shown; !rest.empty();) {
    const std::size_t end = std::min(rest.find('\n'), rest.size() - 1);
    xml += report::escapeXml(rest.substr(0, end)) + '\n';
    rest.remove_prefix(end + 1);
  }
  return xml + fmt::format("</{}>\n", tag);
}

std::string junitCase(const FileCheck& file, std::string_view problem, std::string_view name,
                      std::size_t line, const std::string& fault) {
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\" file=\"{}\" line=\"{}\"{}\n",
                     report::escapeXml(problem), report::escapeXml(name),
                     report::escapeXml(file.path), line,
                     fault.empty() ? "/>" : ">\n" + fault + "    </testcase>");
}

std::string junitCounts(std::span<const FileCheck> files) {
  std::size_t tests = 0;
  std::size_t failures = 0;
  std::size_t errors = 0;
  for (const FileCheck& file : files) {
    tests += file.expectations.size() + file.errors();
    failures += file.failures();
    errors += file.errors();
  }
  return fmt::format(R"(tests="{}" failures="{}" errors="{}")", tests, failures, errors);
}

std::string junitSuite(const FileCheck& file) {
  std::string xml = fmt::format("  <testsuite name=\"{}\" {}>\n", report::escapeXml(file.path),
                                junitCounts({&file, 1}));
  for (const CheckedExpectation& checked : file.expectations) {
    xml += junitCase(file, checked.problem, checked.text, checked.line,
                     checked.failure ? junitFault("failure", *checked.failure) : "");
  }
  for (const syntax::Diagnostic& diagnostic : file.diagnostics) {
    if (diagnostic.severity == syntax::Severity::Error) {
      const std::size_t line = diagnostic.span.location().line;
      xml += junitCase(file, file.path, fmt::format("line {}", line), line,
                       junitFault("error", diagnostic));
    }
  }
  return xml + "  </testsuite>\n";
}

} // namespace

std::string junitXml(std::span<const FileCheck> files) {
  std::string xml =
      fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"intrados\" {}>\n",
                  junitCounts(files));
  for (const FileCheck& file : files) {
    xml += junitSuite(file);
  }
  return xml + "</testsuites>\n";
}

} // namespace intrados::cli
