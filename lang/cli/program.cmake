# The program, linked so that it starts quickly.
add_executable(intrados lang/cli/main.cpp)
target_link_libraries(intrados PRIVATE intrados_cli)

# The sanitizers bring an allocator of their own, and want the libraries as they are.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  return()
endif()

# Formula trees are many small allocations.
find_package(mimalloc QUIET)
if(mimalloc_FOUND)
  target_link_libraries(intrados PRIVATE mimalloc)
endif()

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  return()
endif()

# A position-independent program would first relocate its tables, and so read every page of them.
target_link_options(intrados PRIVATE -no-pie LINKER:--gc-sections)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  target_link_options(intrados PRIVATE -static-libstdc++ -static-libgcc)
endif()

# The program has its own copy of the bridge, which loads FLINT on first use. The library's copy
# stands alone in its archive, so the linker leaves it there.
find_library(flint_library flint REQUIRED)
execute_process(COMMAND "${CMAKE_OBJDUMP}" -p "${flint_library}" OUTPUT_VARIABLE headers ERROR_QUIET)
if(headers MATCHES "SONAME +([^\n]+)")
  set(flint_file "${CMAKE_MATCH_1}")
  set(bridge solver/math/algebra/flint_bridge.cpp)
  set_source_files_properties(${bridge} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_sources(intrados PRIVATE ${bridge})
  target_compile_definitions(intrados PRIVATE INTRADOS_FLINT_FILE="${flint_file}")
  target_link_libraries(intrados PRIVATE ${CMAKE_DL_LIBS})
  target_link_options(intrados PRIVATE LINKER:--as-needed)
endif()
