#pragma once

#include <cstddef>

namespace intrados::homework::limits {

/// Past the largest lecture course; each student costs two files.
inline constexpr std::size_t students = 10'000;

/// Students times problems. Each takes some 60 kB of disk, and of memory for Moodle or PDF.
inline constexpr std::size_t variants = 25'000;

/// A roster or an answer file: some 500,000 answers, whose cells all stay in memory.
inline constexpr std::size_t tableBytes = std::size_t{16} << 20U;

/// The record of the largest homework, with the largest source.
inline constexpr std::size_t recordBytes = std::size_t{128} << 20U;

} // namespace intrados::homework::limits
