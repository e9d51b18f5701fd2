#pragma once

// What the npm package cannot get from its C library. There, lang/npm/system supplies these in
// place of host.cpp.

extern "C" {

bool hostIsWindows();

/// Runs a program in `folder`, with no shell, no input, and all its output in the file `log`.
/// `arguments` ends in null. Returns 0 if it succeeded, 1 if it failed, and minus `errno` if it
/// did not start.
int hostRunProgram(char* const* arguments, const char* folder, const char* log);
}
