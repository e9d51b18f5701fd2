#pragma once

#include "lang/syntax/diagnostic.hpp"

namespace intrados::service {

struct Edit {
  syntax::Span span;
  std::string text;
  /// It puts a word in place of one that is spelt much like it.
  bool respells = false;
};

/// What the hints of a fault say to write or to add, as edits that neither invent nor lose a
/// number, a unit or a declared name. Whether they cure it is not yet known.
std::vector<Edit> hintedEdits(const syntax::Diagnostic& fault);

/// Each word of the language that is one slip from an unknown word on the line of a fault. A hint
/// names only the first of these, and only at the place where reading stopped.
std::vector<Edit> respellings(const syntax::Diagnostic& fault);

} // namespace intrados::service
