#pragma once

// Emscripten's C library has only stand-ins for four calls that the command line needs. The linker
// sends those to wrapped.cpp, which passes them to these functions of the TypeScript beside it.

extern "C" {

using SignalHandler = void (*)(int);

/// Returns the handler that it replaces.
SignalHandler hostSetSignalHandler(int signal, SignalHandler handler);
/// Returns 0 if the open folder is now locked by this process.
int hostLockFolder(int descriptor);
void hostSleep(double milliseconds);
/// Makes a hard link. Returns 0, or minus `errno`.
int hostLink(const char* from, const char* to);
}
