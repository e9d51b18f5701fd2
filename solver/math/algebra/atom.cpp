#include "solver/math/algebra/atom.hpp"

#include "solver/math/algebra/evaluation.hpp"
#include "solver/math/algebra/fraction.hpp"
#include "solver/math/limits.hpp"
#include "solver/math/math_error.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

int rankOf(const AtomData& atom) {
  if (atom.contents.variables) {
    return 0;
  }
  return atom.contents.symbols ? 1 : 2;
}

Contents contentsOfAtom(const AtomData& atom) {
  Contents contents{.symbols = atom.kind == AtomKind::Symbol,
                    .variables = atom.kind == AtomKind::Variable,
                    .inexact = atom.kind == AtomKind::Integral,
                    .integrals = atom.kind == AtomKind::Integral};
  for (const Value& part : atom.parts) {
    contents.include(contentsOf(part));
    if (atom.kind == AtomKind::Atan) {
      break;
    }
  }
  contents.depth += atom.parts.empty() ? 0 : 1;
  contents.weight += 1;
  if (contents.depth > limits::functionDepth || contents.weight > limits::functionSize) {
    throw MathError(MathError::Kind::ExpressionTooLarge);
  }
  return contents;
}

} // namespace

void Contents::include(const Contents& other) {
  symbols = symbols || other.symbols;
  variables = variables || other.variables;
  inexact = inexact || other.inexact;
  integrals = integrals || other.integrals;
  depth = std::max(depth, other.depth);
  weight += other.weight;
}

Atom makeAtom(AtomKind kind, std::vector<Value> parts, std::string name) {
  auto atom = std::make_shared<AtomData>();
  atom->kind = kind;
  atom->name = std::move(name);
  atom->parts = std::move(parts);
  atom->contents = contentsOfAtom(*atom);
  if (kind == AtomKind::Sqrt) {
    atom->square = Fraction(atom->argument()).numerator();
  } else if (kind == AtomKind::Cos) {
    const Atom sine = makeAtom(AtomKind::Sin, atom->parts);
    atom->square = Polynomial::of(1) + Polynomial::of(-1, {.powers = {{sine, 2}}});
  }
  if (atom->isNumeric()) {
    atom->approximation = approximateAtom(*atom);
  }
  return atom;
}

int compareAtoms(const Atom& left, const Atom& right) {
  if (left == right) {
    return 0;
  }
  int order = rankOf(*left) - rankOf(*right);
  order = order != 0 ? order : static_cast<int>(left->kind) - static_cast<int>(right->kind);
  order = order != 0 ? order : left->name.compare(right->name);
  const std::size_t defining = left->kind == AtomKind::Atan ? 1 : left->parts.size();
  for (std::size_t i = 0; i < defining && order == 0; ++i) {
    order = compareStructure(left->parts[i], right->parts[i]);
  }
  return order;
}

void insertAtom(std::vector<Atom>& atoms, const Atom& atom) {
  if (std::ranges::find(atoms, atom) != atoms.end()) {
    return;
  }
  const auto place = std::ranges::lower_bound(atoms, atom, [](const Atom& left, const Atom& right) {
    return compareAtoms(left, right) < 0;
  });
  if (place == atoms.end() || !sameAtom(*place, atom)) {
    atoms.insert(place, atom);
  }
}

bool atomDependsOn(const Atom& atom, const Atom& unknown) {
  if (sameAtom(atom, unknown)) {
    return true;
  }
  if (atom->parts.empty() || atom->kind == AtomKind::StandIn) {
    return false;
  }
  if (atom->kind == AtomKind::Integral) {
    // An integrand holds no unknown but its own.
    return dependsOnAtom(atom->parts[1], unknown) || dependsOnAtom(atom->parts[2], unknown);
  }
  return dependsOnAtom(atom->argument(), unknown) ||
         (atom->kind == AtomKind::Power && dependsOnAtom(atom->parts[1], unknown));
}

} // namespace intrados::inline algebra
