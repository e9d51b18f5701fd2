add_library(fuzz_target STATIC "${CMAKE_CURRENT_LIST_DIR}/target.cpp")
target_include_directories(fuzz_target PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(fuzz_target PUBLIC intrados_report)

add_executable(test_fuzz "${CMAKE_CURRENT_LIST_DIR}/replay_test.cpp")
target_compile_options(test_fuzz PRIVATE -O0)
target_link_libraries(test_fuzz PRIVATE test_support fuzz_target)
target_precompile_headers(test_fuzz REUSE_FROM test_header)
add_test(NAME fuzz COMMAND test_fuzz)

# The script `run`, beside this file, sets this and the compiler's flags.
option(INTRADOS_FUZZ "Build the libFuzzer program; it needs Clang" OFF)
if(INTRADOS_FUZZ)
  add_executable(fuzz "${CMAKE_CURRENT_LIST_DIR}/entry.cpp")
  target_link_libraries(fuzz PRIVATE fuzz_target -fsanitize=fuzzer)
endif()
