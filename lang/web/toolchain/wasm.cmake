# Builds for WebAssembly with clang and Emscripten's C and C++ libraries. Emscripten's own driver
# and JavaScript are not used: the module needs no files and no clock, so it stands alone.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_CXX_COMPILER clang++-19)
set(CMAKE_CXX_COMPILER_TARGET wasm32-unknown-emscripten)
set(CMAKE_SYSROOT "$ENV{INTRADOS_WEB_TOOLCHAIN}/sysroot")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
add_compile_options(-fwasm-exceptions "SHELL:-isystem \"${CMAKE_SYSROOT}/include/compat\"")
set(INTRADOS_WEB ON)
