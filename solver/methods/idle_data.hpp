#pragma once

#include "solver/methods/kinds/data_used.hpp"
#include "solver/model/query.hpp"
#include "solver/model/structure.hpp"

namespace intrados {

/// A sentence for each thing that the problem gives and that changes no answer, saying why.
std::vector<Remark> explainIdleData(const Problem& problem, const Structure& structure,
                                    const DataUsed& used);

} // namespace intrados
