#pragma once

#include "solver/math/algebra/fraction.hpp"

namespace intrados::inline algebra {

// Linear reasoning, in which each product of unknowns counts as an unknown of its own.

/// Each once, and 1 among them.
std::vector<Monomial> unknownMonomials(const std::vector<Polynomial>& polynomials);

/// The facts that share an unknown with the subject, or with a fact that does.
std::vector<Polynomial> factsLinkedTo(const Polynomial& subject,
                                      const std::vector<Polynomial>& facts);

/// The sign of `subject` if the other one contradicts `positives`, by Fourier–Motzkin elimination.
std::optional<int> signByElimination(const Polynomial& subject,
                                     const std::vector<Polynomial>& positives);

} // namespace intrados::inline algebra
