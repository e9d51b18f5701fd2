#include "solver/math/functions/trigonometry.hpp"

#include "solver/math/functions/angles.hpp"

namespace intrados {

Value sin(const Value& angle) { return sineCosine(angle).sine; }

Value cos(const Value& angle) { return sineCosine(angle).cosine; }

Value tan(const Value& angle) {
  if (const Atom atom = bareAtom(angle); atom && atom->kind == AtomKind::Atan) {
    return atom->argument();
  }
  const auto [sine, cosine] = sineCosine(angle);
  return sine / cosine;
}

} // namespace intrados
