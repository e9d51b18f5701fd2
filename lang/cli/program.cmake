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

# The program has its own copy of SOURCE, in which MACRO names the shared library to load on first
# use. The layer's copy stands alone in its archive, so the linker leaves it there.
function(intrados_load_on_demand name source macro)
  find_library(${name}_library ${name} REQUIRED)
  execute_process(COMMAND "${CMAKE_OBJDUMP}" -p "${${name}_library}"
                  OUTPUT_VARIABLE headers ERROR_QUIET)
  if(headers MATCHES "SONAME +([^\n]+)")
    set(${name}_file "${CMAKE_MATCH_1}" PARENT_SCOPE)
    set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_sources(intrados PRIVATE ${source})
    target_compile_definitions(intrados PRIVATE ${macro}="${CMAKE_MATCH_1}")
    target_link_libraries(intrados PRIVATE ${CMAKE_DL_LIBS})
    target_link_options(intrados PRIVATE LINKER:--as-needed)
  endif()
endfunction()

intrados_load_on_demand(flint solver/math/algebra/flint_bridge.cpp INTRADOS_FLINT_FILE)
intrados_load_on_demand(mpfr lang/cli/system/number_libraries.cpp INTRADOS_MPFR_FILE)
