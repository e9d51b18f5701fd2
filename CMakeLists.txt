cmake_minimum_required(VERSION 3.25)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Compiler flags of a release build")
project(intrados VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Worked solutions to structural arch problems")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# A build from cold reads each heavy header once a layer. The types Dev (no optimisation, no debug
# information) and Debug compile file by file, which suits editing.
if(NOT DEFINED CMAKE_UNITY_BUILD AND NOT CMAKE_BUILD_TYPE MATCHES "^(Dev|Debug)$")
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# Designated initialisers leave members to their defaults on purpose. Fused multiply-add would make
# the last digits of a report depend on the processor.
add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers -ffp-contract=off)

# One layer of the pipeline: a library of the sources in FOLDER. Its include path holds a link to
# that folder alone, so it can include only itself and the layers that it names.
function(intrados_layer name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(root "${PROJECT_BINARY_DIR}/include/${name}")
  cmake_path(GET folder PARENT_PATH parent)
  file(MAKE_DIRECTORY "${root}/${parent}")
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${root}/${folder}" SYMBOLIC)
  add_library(intrados_${name} STATIC ${sources})
  target_include_directories(intrados_${name} PUBLIC "$<BUILD_INTERFACE:${root}>")
  target_link_libraries(intrados_${name} PUBLIC ${ARGN})
endfunction()

if(INTRADOS_WEB)
  add_library(fmt::fmt-header-only INTERFACE IMPORTED)
  target_compile_definitions(fmt::fmt-header-only INTERFACE FMT_HEADER_ONLY)
  add_library(Threads::Threads INTERFACE IMPORTED)
  set(CMAKE_LIBRARY_PATH "${CMAKE_SYSROOT}/lib")
else()
  include(lang/dependencies.cmake)
endif()

# Debian's archive of pugixml would want GCC's C++ library, which its shared one brings along.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(_LIBCPP_VERSION version uses_libcxx)
if(uses_libcxx)
  find_library(pugixml_library pugixml REQUIRED)
endif()

# These are linked in where they can be: no run then waits for them to load.
foreach(library utf8proc minizip z pugixml)
  find_library(${library}_library NAMES lib${library}.a ${library} REQUIRED)
endforeach()

intrados_layer(math solver/math flint mpfr gmp)
intrados_layer(derivation solver/derivation intrados_math)
intrados_layer(model solver/model intrados_derivation)
intrados_layer(verify solver/verify intrados_model)
intrados_layer(methods solver/methods intrados_verify)
intrados_layer(syntax lang/syntax intrados_model fmt::fmt-header-only ${utf8proc_library})
intrados_layer(check lang/check intrados_syntax)
intrados_layer(lower lang/lower intrados_check intrados_methods)
intrados_layer(report lang/report intrados_lower ${minizip_library} ${z_library})
intrados_layer(variants lang/variants intrados_lower Threads::Threads)
intrados_layer(service lang/service intrados_report intrados_variants)
intrados_layer(homework lang/homework intrados_report intrados_variants ${pugixml_library})
intrados_layer(web lang/web/core intrados_service intrados_homework)
intrados_layer(lsp lang/lsp intrados_service)
intrados_layer(cli lang/cli intrados_lsp intrados_homework)

if(INTRADOS_WEB)
  include(stdlib/rules.cmake)
  include(lang/report/wording/rules.cmake)
  include(lang/cli/rules.cmake)
  include(lang/web/rules.cmake)
  include(lang/npm/module.cmake)
  return()
endif()

include(lang/cli/program.cmake)

enable_testing()
set(folders_with_rules lang stdlib examples)
find_package(Catch2 QUIET)
if(Catch2_FOUND)
  add_subdirectory(tests)
  list(APPEND folders_with_rules tests)
else()
  message(STATUS "Catch2 is not installed: building the program without its tests")
  add_test(NAME catch2_is_installed COMMAND "${CMAKE_COMMAND}" -E false)
endif()

# A folder with build rules of its own keeps them beside its files.
list(TRANSFORM folders_with_rules APPEND /rules.cmake OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE rules CONFIGURE_DEPENDS ${patterns})
list(FILTER rules EXCLUDE REGEX "/lang/web/")
foreach(file IN LISTS rules)
  include("${file}")
endforeach()
