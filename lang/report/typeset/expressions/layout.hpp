#pragma once

#include "lang/report/typeset/expressions/expression.hpp"
#include "lang/report/typeset/math.hpp"

namespace intrados::report {

/// How products are written.
enum class Products : std::uint8_t {
  Named,       ///< V_A·x, 4h·x(L − x)
  Substituted, ///< 150 × 4, (wl/2)·x
  Book,        ///< wl²/(8h)
};

/// Sets an expression with the brackets that it needs, and no others.
Math typeset(const Expression& expression, Products products = Products::Book);

/// As typeset(), in brackets if it is a sum: before a dx.
Math typesetAsFactor(const Expression& expression, Products products);

} // namespace intrados::report
