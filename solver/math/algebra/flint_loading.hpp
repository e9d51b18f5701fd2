#pragma once

// FLINT and what it links to take longer to load than most problems take to solve, and most never
// call it. Where INTRADOS_FLINT_FILE names the shared library, INTRADOS_FLINT(f) loads it on first
// use; elsewhere that is plain f.

#ifdef INTRADOS_FLINT_FILE

#include <dlfcn.h>
#include <stdexcept>
#include <string>

namespace intrados::inline algebra {

inline void* flintFunction(const char* name) {
  static void* const library = dlopen(INTRADOS_FLINT_FILE, RTLD_LAZY);
  void* const function = library == nullptr ? nullptr : dlsym(library, name);
  if (function == nullptr) {
    throw std::runtime_error(std::string("cannot load ") + name +
                             " from " INTRADOS_FLINT_FILE "; install FLINT");
  }
  return function;
}

} // namespace intrados::inline algebra

#define INTRADOS_FLINT(function)                                                                   \
  [] {                                                                                             \
    static const auto found = reinterpret_cast<decltype(&function)>(flintFunction(#function));     \
    return found;                                                                                  \
  }()

#else

// NOLINTNEXTLINE(cppcoreguidelines-macro-usage): the other branch needs the name as text.
#define INTRADOS_FLINT(function) function

#endif
