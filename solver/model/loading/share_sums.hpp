#pragma once

#include "solver/model/loading/load.hpp"

namespace intrados {

struct ShareTotals {
  Value down;
  Value right;
  Value moment;

  void add(const Share& share, int sign = 1) {
    down += sign * share.down.evaluate();
    right += sign * share.right.evaluate();
    moment += sign * share.moment.evaluate();
  }
};

using NamedShare = std::pair<Name, Share>;

/// The sum, with a term for each share.
Share inOneLine(const std::vector<NamedShare>& shares);

/// The sum as named totals, with the shares in a table on `page`. `all` is for the whole arch.
Share inTable(const std::vector<NamedShare>& shares, const Page& page, bool all);

} // namespace intrados
