#pragma once

#include "lang/service/fixes.hpp"
#include "lang/service/solving.hpp"

namespace intrados::service {

/// A diagnostic, placed in the file that is being edited.
struct Notice {
  TextRange range;
  syntax::Severity severity = syntax::Severity::Error;
  std::string message;
  std::vector<std::string> hints;
  std::vector<Fix> fixes;
};

/// A fault in a file that it uses stands at the `use`, and its message says where it is.
std::vector<Notice> noticesOf(const check::CheckedFile& file,
                              std::vector<syntax::Diagnostic> diagnostics,
                              const check::Files& files);

} // namespace intrados::service
