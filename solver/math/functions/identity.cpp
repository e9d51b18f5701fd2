#include "solver/math/functions/identity.hpp"

#include "solver/math/algebra/memo.hpp"
#include "solver/math/functions/angles.hpp"
#include "solver/math/functions/replacement.hpp"
#include "solver/math/lists.hpp"
#include "solver/math/math_error.hpp"
#include "solver/math/order.hpp"

#include <algorithm>

namespace intrados::inline algebra {
namespace {

constexpr std::int64_t highestRelatedMultiple = 12;

std::vector<Atom> unknownAtomsOfKind(const Value& value, std::initializer_list<AtomKind> kinds) {
  std::vector<Atom> atoms = Fraction(value).atoms();
  std::erase_if(atoms, [&](const Atom& atom) {
    return atom->isNumeric() || std::ranges::count(kinds, atom->kind) == 0;
  });
  return atoms;
}

/// `angle` as a multiple of `other` and of π/2, where the sine and the range prove that.
std::optional<Value> arctangentInTermsOf(const Atom& angle, const Atom& other) {
  const Value quarter = Value::pi() / 2;
  for (const int multiple : {1, -1, 2, -2}) {
    const Value difference = valueOf(angle) - multiple * valueOf(other);
    const auto [sine, cosine] = sineCosine(difference);
    if (!sine.isNumeric() || !cosine.isNumeric()) {
      continue;
    }
    // The difference is constant up to whole turns, and both angles are within a right angle of 0.
    const Value offset = atan2(sine, cosine);
    if (compare(abs(offset), quarter) <= 0) {
      return multiple * valueOf(other) + offset;
    }
  }
  return std::nullopt;
}

std::optional<Value> logarithmInTermsOf(const Atom& logarithm, const Atom& other) {
  for (const int multiple : {1, -1, 2, -2}) {
    const Value ratio = logarithm->argument() / pow(other->argument(), multiple);
    if (ratio.isNumeric()) {
      return multiple * valueOf(other) + ln(ratio);
    }
  }
  return std::nullopt;
}

template <class Relation> Value withRelated(Value value, AtomKind kind, Relation inTermsOf) {
  std::vector<Atom> atoms = unknownAtomsOfKind(value, {kind});
  for (std::size_t i = atoms.size(); i-- > 0;) {
    for (const Atom& other : atoms) {
      if (const auto image = other == atoms[i] ? std::nullopt : inTermsOf(atoms[i], other)) {
        value = replaceAtoms(value, {{atoms[i], *image}});
        atoms.erase(atoms.begin() + static_cast<std::ptrdiff_t>(i));
        break;
      }
    }
  }
  return value;
}

/// A root made under other assumptions may split further under the present ones.
Value withRootsRetaken(const Value& value) {
  const std::vector<Replacement> replacements =
      mapped(unknownAtomsOfKind(value, {AtomKind::Sqrt}),
             [&](const Atom& atom) { return Replacement{atom, sqrt(atom->argument())}; });
  return replaceAtoms(value, replacements);
}

} // namespace

Value withCommonAngles(const Value& value) {
  const std::vector<Atom> atoms = unknownAtomsOfKind(value, {AtomKind::Sin, AtomKind::Cos});
  std::vector<Replacement> replacements;
  for (const Atom& atom : atoms) {
    std::int64_t multiple = 1;
    for (const Atom& other : atoms) {
      const bool same = compareStructure(atom->argument(), other->argument()) == 0;
      const auto ratio = same ? 1 : (atom->argument() / other->argument()).toInteger();
      multiple = ratio && *ratio <= highestRelatedMultiple ? std::max(multiple, *ratio) : multiple;
    }
    if (multiple > 1) {
      const SineCosine ratios = multipleAngle(sineCosine(atom->argument() / multiple), multiple);
      replacements.push_back({atom, atom->kind == AtomKind::Sin ? ratios.sine : ratios.cosine});
    }
  }
  return replaceAtoms(value, replacements);
}

bool isIdenticallyZero(const Value& value) {
  if (value.isNumeric() || contentsOf(value).depth == 0 || termCount(value) == 1) {
    return value.isZero();
  }
  try {
    Value rest = withCommonAngles(valueOf(Fraction(value).numerator()));
    rest = withRelated(rest, AtomKind::Atan, [](const Atom& angle, const Atom& other) {
      return remembered(&Memo::relatedAngles, {valueOf(angle), valueOf(other)},
                        [&] { return arctangentInTermsOf(angle, other); });
    });
    rest = withRelated(rest, AtomKind::Ln, logarithmInTermsOf);
    return withRootsRetaken(rest).isZero();
  } catch (const MathError&) {
    return false;
  }
}

} // namespace intrados::inline algebra
