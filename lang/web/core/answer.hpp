#pragma once

// The core as the page sees it: one function from bytes to bytes. It only translates, between
// messages and the calls that the command line makes too. main.cpp exports it from WebAssembly; the
// rest is plain C++, and is built and tested natively as well.

#include "lang/homework/named_file.hpp"

#include <string_view>

namespace intrados::web {

/// The packed reply to a packed request. A refusal is the field `error`, worded as the command
/// line would print it.
std::string answer(std::string_view request, const homework::Progress& progress);

} // namespace intrados::web
