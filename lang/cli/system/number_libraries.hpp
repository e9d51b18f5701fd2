#pragma once

// Small numbers never need GMP or MPFR. Where INTRADOS_MPFR_FILE names the shared library, the
// program has a stand-in for each of their functions that it calls, which loads them on first use.
// A function with no stand-in is linked as usual, and the libraries then load at the start.

namespace intrados::cli::on_demand {

/// One of MPFR's, or of the GMP that it is linked to. Ends the program if they are not installed.
void* numberFunction(const char* name);

} // namespace intrados::cli::on_demand
