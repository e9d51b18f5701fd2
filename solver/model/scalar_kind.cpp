#include "solver/model/scalar_kind.hpp"

#include <array>

namespace intrados {

static_assert(static_cast<int>(Scalar::TowerMoment) == 46 &&
                  static_cast<int>(Request::Kind::ReactionLocus) == 15,
              "released enumerators keep their values, so a new row goes at the end");

std::span<const ScalarEntry> scalarTable() {
  static const std::array table{
#define RESULT(name, kind, part, dimension, sense, symbol, ...)                                    \
  ScalarEntry{Scalar::name, ScalarKind::kind, ScalarPart::part, dim::dimension,                    \
              Sense::sense, symbol,           {"find." #name},  {"force." #name}},
#include "solver/model/results.def"
#undef RESULT
  };
  return table;
}

Phrase phraseOf(Request::Kind kind) {
  static constexpr std::array phrases{
#define REQUEST(name, ...) Phrase{"request." #name},
#include "solver/derivation/roles.hpp"
#include "solver/model/requests.def"
#undef REQUEST
  };
  return phrases.at(static_cast<std::size_t>(kind));
}

} // namespace intrados
