#include "solver/math/functions/trigonometry.hpp"

#include "solver/math/functions/angles.hpp"

namespace intrados {

Value sin(const Value& angle) { return sineCosine(angle).sine; }

Value cos(const Value& angle) { return sineCosine(angle).cosine; }

Value tan(const Value& angle) {
  // An arctangent may be held as ±arctan t, or as its complement.
  for (const int side : {1, -1}) {
    for (const bool complement : {false, true}) {
      const Atom atom = bareAtom(complement ? Value::pi() / 2 - side * angle : side * angle);
      if (atom && atom->kind == AtomKind::Atan) {
        return side * (complement ? 1 / atom->argument() : atom->argument());
      }
    }
  }
  const auto [sine, cosine] = sineCosine(angle);
  return sine / cosine;
}

} // namespace intrados
