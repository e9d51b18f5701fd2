# Defines FUNCTION of built_in.hpp: the problem files under FOLDER, sorted by name.
function(intrados_build_in function folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${folder}" "${folder}/*.arch")
  list(LENGTH files count)
  set(entries "")
  foreach(file IN LISTS files)
    file(READ "${folder}/${file}" text)
    string(REGEX REPLACE "\\.arch$" "" name "${file}")
    string(APPEND entries "{\"${name}\", R\"arch(${text})arch\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${folder}/${file}")
  endforeach()
  set(source "${PROJECT_BINARY_DIR}/generated/${function}.cpp")
  file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
#include "lang/cli/built_in.hpp"

#include <array>

std::span<const intrados::cli::BuiltInFile> intrados::cli::@function@() {
  static constexpr std::array<BuiltInFile, @count@> files{{@entries@}};
  return files;
}
]])
  target_sources(intrados_cli PRIVATE "${source}")
endfunction()

intrados_build_in(builtInStarters "${PROJECT_SOURCE_DIR}/lang/cli/starters")
intrados_build_in(builtInExamples "${PROJECT_SOURCE_DIR}/examples")
target_compile_definitions(intrados_cli PRIVATE INTRADOS_VERSION="${PROJECT_VERSION}")
