#pragma once

#include "lang/check/check_file.hpp"

namespace intrados::cli {

/// Where `use` finds files on the disk.
const check::Files& diskFiles();

/// Reads and checks a problem file, or standard input for `-`, with its imports from the disk.
/// Throws CommandError if the file itself cannot be read.
check::CheckedFile loadFile(const std::string& path);

} // namespace intrados::cli
