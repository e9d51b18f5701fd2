#pragma once

// Text to a syntax tree. `text` decodes a file as people save it. Each line is then parsed alone,
// so that one error hides no other, by the PEGTL rules in `grammar`, which take every word from one
// table. The tree knows no meanings: it is words, values and clauses with their spans. Where a line
// cannot be parsed, `errors` guesses what was meant, and gives a Diagnostic with a fix.

#include "lang/syntax/tree.hpp"

namespace intrados::syntax {

/// The statement on one line, counted from 1; none for a blank line or a comment. Each line is
/// parsed alone, so that an error hides no other. Throws Rejected.
std::optional<Node> parseLine(const std::shared_ptr<const Source>& source, std::size_t number);

/// A List of one expression and its `as` clause, if it has one. Throws Rejected.
Node parseExpression(const Span& span);

} // namespace intrados::syntax
