cmake_minimum_required(VERSION 3.25)
project(intrados VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# Designated initialisers leave members to their defaults on purpose.
add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers)

# One layer of the pipeline: a library of the sources in FOLDER. Its include path holds a link to
# that folder alone, so it can include only itself and the layers that it names.
function(intrados_layer name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(root "${PROJECT_BINARY_DIR}/include/${name}")
  cmake_path(GET folder PARENT_PATH parent)
  file(MAKE_DIRECTORY "${root}/${parent}")
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${root}/${folder}" SYMBOLIC)
  if(NOT sources)
    add_library(intrados_${name} INTERFACE)
    target_include_directories(intrados_${name} INTERFACE "${root}")
    target_link_libraries(intrados_${name} INTERFACE ${ARGN})
    return()
  endif()
  add_library(intrados_${name} STATIC ${sources})
  target_include_directories(intrados_${name} PUBLIC "$<BUILD_INTERFACE:${root}>")
  target_link_libraries(intrados_${name} PUBLIC ${ARGN})
endfunction()

find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

intrados_layer(math solver/math flint mpfr gmp)
intrados_layer(derivation solver/derivation intrados_math)
intrados_layer(model solver/model intrados_derivation)
intrados_layer(verify solver/verify intrados_model)
intrados_layer(methods solver/methods intrados_verify)
intrados_layer(syntax lang/syntax fmt::fmt utf8proc)
intrados_layer(check lang/check intrados_syntax intrados_model)
intrados_layer(lower lang/lower intrados_check intrados_methods)
intrados_layer(report lang/report intrados_lower)
intrados_layer(homework lang/homework intrados_report Threads::Threads)
intrados_layer(cli lang/cli intrados_homework)

if(EXISTS "${PROJECT_SOURCE_DIR}/lang/cli/main.cpp")
  add_executable(intrados lang/cli/main.cpp)
  target_link_libraries(intrados PRIVATE intrados_cli)
endif()

enable_testing()
add_subdirectory(tests)

# A folder with build rules of its own keeps them beside its files.
file(GLOB_RECURSE rules CONFIGURE_DEPENDS
     lang/rules.cmake stdlib/rules.cmake examples/rules.cmake tests/rules.cmake)
foreach(file IN LISTS rules)
  include("${file}")
endforeach()
