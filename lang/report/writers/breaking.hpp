#pragma once

#include "lang/report/document/article.hpp"
#include "lang/report/typeset/math.hpp"

#include <vector>

namespace intrados::report {

// Where typeset maths may be cut, for the formats that stack fractions.

/// About how many digits wide the maths is, with its fractions stacked.
std::size_t stackedWidth(const Math& math);

/// A chain of equalities, cut before each relation.
std::vector<Math> stagesOf(const Math& math);

/// The width of the widest piece, when it is cut before each relation, + and −.
std::size_t widestTerm(const Math& math);

/// One stage in pieces of at most `width`, each of which can be set alone. It is cut before its
/// + and −; a term that is still too wide is cut between its factors, and then put on one line.
std::vector<Math> piecesOf(const Math& stage, std::size_t width);

/// As piecesOf, for a page that can scroll: it is cut only before a + or a −.
std::vector<Math> termsOf(const Math& stage, std::size_t width);

/// The maths of a working in lines of about `width`, with room for its lead and its note, for a
/// format whose viewers break no equation. There is at least one.
std::vector<Math> linesOf(const Working& working, std::size_t width);

} // namespace intrados::report
