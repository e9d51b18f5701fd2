#pragma once

#include "solver/methods/kinds/data_used.hpp"
#include "solver/methods/truss/loaded_truss.hpp"

namespace intrados {

/// All of a derivation but its steps, for a truss.
Derivation stateTruss(const LoadedTruss& loaded, const DataUsed& used);

/// "AD", for a list or a sentence.
inline Remark barItem(const Truss& truss, Member bar) {
  return {"truss.bar"_phrase,
          {truss.joints[truss.bars[bar].from].name, truss.joints[truss.bars[bar].to].name}};
}

} // namespace intrados
