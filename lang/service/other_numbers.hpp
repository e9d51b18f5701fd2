#pragma once

#include "lang/check/check_file.hpp"

namespace intrados::service {

/// The next seed that gives the file other random values than this one does; or the same seed, if
/// it has no others.
std::uint64_t seedAfter(const check::CheckedFile& file, std::uint64_t seed);

} // namespace intrados::service
