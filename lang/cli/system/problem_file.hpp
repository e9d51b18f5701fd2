#pragma once

#include "lang/check/check_file.hpp"
#include <optional>

namespace intrados::cli {

/// Where `use` finds files on the disk.
const check::Files& diskFiles();

/// Reads and checks a problem file, or standard input for `-`, with its imports from the disk.
/// Throws CommandError if the file itself cannot be read.
/// `language` is the code of one to use in place of the file's own.
check::CheckedFile loadFile(const std::string& path,
                            const std::optional<std::string>& language = {});

} // namespace intrados::cli
