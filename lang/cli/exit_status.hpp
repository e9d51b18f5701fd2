#pragma once

#include "lang/service/solving.hpp"

#include <stdexcept>

namespace intrados::cli {

using ExitStatus = service::Verdict;

/// Ends a command with `intrados: error: <what>` and ExitStatus::BadInput.
class CommandError : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

} // namespace intrados::cli
