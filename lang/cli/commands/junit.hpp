#pragma once

#include "lang/cli/commands/checking.hpp"

namespace intrados::cli {

/// A test suite for each file, and a test case for each `expect` and each error.
std::string junitXml(std::span<const FileCheck> files);

} // namespace intrados::cli
