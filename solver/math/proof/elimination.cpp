#include "solver/math/proof/elimination.hpp"

#include "solver/math/lists.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

constexpr std::size_t mostInequalities = 400;

/// Numeric coefficients whose sum with the unknowns is greater than zero.
using Inequality = std::vector<Value>;

std::size_t columnOf(const std::vector<Monomial>& columns, const Monomial& monomial) {
  const auto isIt = [&](const Monomial& column) { return sameUnknownPart(column, monomial); };
  return static_cast<std::size_t>(std::ranges::find_if(columns, isIt) - columns.begin());
}

Inequality inequalityOf(const Polynomial& positive, const std::vector<Monomial>& columns) {
  Inequality row(columns.size());
  for (const Terms group : positive.groups()) {
    row[columnOf(columns, group.front().monomial)] = numbersOf(group);
  }
  return row;
}

/// The column whose elimination makes the fewest new inequalities.
std::optional<std::size_t> cheapestColumn(const std::vector<Inequality>& rows) {
  std::optional<std::size_t> cheapest;
  std::size_t leastCost = mostInequalities;
  for (std::size_t column = 0; !rows.empty() && column < rows.front().size(); ++column) {
    std::size_t above = 0;
    std::size_t below = 0;
    for (const Inequality& row : rows) {
      const int side = sign(row[column]);
      above += side > 0 ? 1 : 0;
      below += side < 0 ? 1 : 0;
    }
    if (above + below > 0 && above * below < leastCost) {
      cheapest = column;
      leastCost = above * below;
    }
  }
  return cheapest;
}

std::vector<Inequality> eliminated(const std::vector<Inequality>& rows, std::size_t column) {
  std::vector<Inequality> next;
  for (const Inequality& lower : rows) {
    if (lower[column].isZero()) {
      next.push_back(lower);
    }
    for (const Inequality& upper :
         sign(lower[column]) > 0 ? std::span(rows) : std::span<const Inequality>()) {
      if (sign(upper[column]) < 0) {
        Inequality& sum = next.emplace_back(lower.size());
        for (std::size_t i = 0; i < sum.size(); ++i) {
          sum[i] = i == column ? Value() : lower[column] * upper[i] - upper[column] * lower[i];
        }
      }
    }
  }
  return next;
}

bool isContradictory(std::vector<Inequality> rows) {
  const auto saysZeroIsPositive = [](const Inequality& row) {
    return std::ranges::all_of(row, &Value::isZero);
  };
  while (std::ranges::none_of(rows, saysZeroIsPositive)) {
    const auto column = cheapestColumn(rows);
    if (!column || rows.size() > mostInequalities) {
      return false;
    }
    rows = eliminated(rows, *column);
  }
  return true;
}

} // namespace

std::vector<Monomial> unknownMonomials(const std::vector<Polynomial>& polynomials) {
  std::vector<Monomial> columns(1);
  for (const Polynomial& polynomial : polynomials) {
    for (const Term& term : polynomial.terms) {
      if (columnOf(columns, term.monomial) == columns.size()) {
        columns.push_back(term.monomial.unknownPart());
      }
    }
  }
  return columns;
}

std::vector<Polynomial> factsLinkedTo(const Polynomial& subject,
                                      const std::vector<Polynomial>& facts) {
  std::vector<Polynomial> linked{subject};
  std::vector<Polynomial> rest = facts;
  for (std::size_t done = 0; done < linked.size(); ++done) {
    const std::vector<Monomial> columns = unknownMonomials({linked[done]});
    const auto isApart = [&](const Polynomial& fact) {
      return std::ranges::all_of(fact.terms, [&](const Term& term) {
        return columnOf(columns, term.monomial) % columns.size() == 0;
      });
    };
    const auto found = std::stable_partition(rest.begin(), rest.end(), isApart);
    linked.insert(linked.end(), found, rest.end());
    rest.erase(found, rest.end());
  }
  linked.erase(linked.begin());
  return linked;
}

std::optional<int> signByElimination(const Polynomial& subject,
                                     const std::vector<Polynomial>& positives) {
  std::vector<Polynomial> all = positives;
  all.push_back(subject);
  const std::vector<Monomial> columns = unknownMonomials(all);
  std::vector<Inequality> rows =
      mapped(all, [&](const Polynomial& positive) { return inequalityOf(positive, columns); });
  if (isContradictory(rows)) {
    return -1;
  }
  rows.back() = inequalityOf(-subject, columns);
  return isContradictory(rows) ? std::optional(1) : std::nullopt;
}

} // namespace intrados::inline algebra
