#pragma once

#include <cstddef>
#include <functional>

namespace intrados::variants {

/// The cores that this process may run on.
std::size_t availableCores();

/// Calls work(0) to work(count − 1) on up to `threads` threads, or on every core if that is 0.
///
/// Once a call throws, no more begin, and the exception of the lowest index is rethrown: the same
/// one for any number of threads. A single piece of work runs on the calling thread.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work,
                       std::size_t threads = 0);

} // namespace intrados::variants
