#pragma once

#include "lang/syntax/tree.hpp"

namespace intrados::syntax {

/// The statement on one line, counted from 1; none for a blank line or a comment. Each line is
/// parsed alone, so that an error hides no other. Throws Rejected.
std::optional<Node> parseLine(const std::shared_ptr<const Source>& source, std::size_t number);

/// A List of one expression and its `as` clause, if it has one. Throws Rejected.
Node parseExpression(const Span& span);

} // namespace intrados::syntax
