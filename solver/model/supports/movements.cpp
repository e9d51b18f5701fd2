#include "solver/model/supports/movements.hpp"

#include "solver/math/order.hpp"
#include "solver/model/supports/reactions.hpp"

#include <vector>

namespace intrados {

SupportMovements::SupportMovements(const std::vector<Settlement>& settlements, const Axis& axis,
                                   const Worksheet& sheet) {
  for (const Support support : {Support::A, Support::B}) {
    Settlement sum;
    for (const Settlement& settlement : settlements) {
      if (settlement.support == support) {
        sum = {support, sum.right + settlement.right, sum.up + settlement.up,
               sum.turn + settlement.turn};
      }
    }
    const char* letter = letterOf(support);
    const auto named = [&](const Name& name, const Value& value, Dimension dimension, Phrase along,
                           Phrase against, const Point& positive) -> Formula {
      if (value.isZero()) {
        return 0;
      }
      const bool negative = knownSign(value) == -1;
      const Quantity size = sheet.given(name.sub(letter), negative ? -value : value, dimension);
      sentences.push_back({negative ? against : along, {Name(letter), size}});
      const int sense = negative ? -1 : 1;
      arrows.push_back({(support == Support::A ? axis.a() : axis.b()).point,
                        {sense * positive.x, sense * positive.y},
                        size,
                        negative});
      return negative ? -size : Formula(size);
    };
    Shift& shift = shifts_.at(support == Support::A ? 0 : 1);
    shift.right = named("sideways_movement"_role, sum.right, dim::length, "settle.right"_phrase,
                        "settle.left"_phrase, {1, 0});
    shift.up = named("vertical_movement"_role, sum.up, dim::length, "settle.up"_phrase,
                     "settle.down"_phrase, {0, 1});
    shift.turn = named("turning_movement"_role, sum.turn, dim::radians,
                       "settle.counterclockwise"_phrase, "settle.clockwise"_phrase, {});
  }
}

} // namespace intrados
