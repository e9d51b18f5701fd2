#pragma once

#include "solver/model/loading/load.hpp"

namespace intrados {

struct ShareTotals {
  Value down;
  Value right;
  Value moment;

  void add(const LoadOnPart& share, int sign = 1) {
    down += sign * share.down.evaluate();
    right += sign * share.right.evaluate();
    moment += sign * share.moment.evaluate();
  }
};

using NamedLoad = std::pair<Name, LoadOnPart>;

/// The sum, with a term for each share.
LoadOnPart inOneLine(const std::vector<NamedLoad>& shares);

/// The sum as named totals, with the shares in a table on `step`. `all` is for the whole arch.
LoadOnPart inTable(const std::vector<NamedLoad>& shares, const OpenStep& step, bool all);

} // namespace intrados
