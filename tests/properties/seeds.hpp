#pragma once

#include <cstdlib>
#include <string>

namespace intrados::testing {

/// How many seeds a property tries: INTRADOS_SEEDS=50 multiplies the usual count by 50.
inline unsigned seedCount(unsigned usual) {
  const char* factor = std::getenv("INTRADOS_SEEDS"); // NOLINT(concurrency-mt-unsafe): never set
  return factor == nullptr ? usual : usual * static_cast<unsigned>(std::stoul(factor));
}

} // namespace intrados::testing
