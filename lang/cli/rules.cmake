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

# The texts are Debian's, where it has them.
set(preamble "${CMAKE_CURRENT_LIST_DIR}/packaging/notices.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${preamble}")
file(READ "${preamble}" notices)
set(packages libfmt-dev tao-pegtl-dev libcli11-dev nlohmann-json3-dev libutf8proc-dev libpugixml-dev
             libmimalloc-dev zlib1g-dev libminizip-dev libgmp-dev libmpfr-dev libflint-dev libc6)
if(INTRADOS_WEB)
  list(REMOVE_ITEM packages libmimalloc-dev libc6)
  set(c_library "$ENV{INTRADOS_WEB_TOOLCHAIN}/notices/emscripten")
endif()
list(TRANSFORM packages REPLACE "(.+)" "/usr/share/doc/\\1/copyright")
set(licences LGPL-2.1 LGPL-3 GPL-3)
list(TRANSFORM licences PREPEND /usr/share/common-licenses/)
foreach(file IN LISTS packages c_library licences)
  if(EXISTS "${file}")
    file(READ "${file}" text)
    string(REGEX REPLACE "/copyright$" "" name "${file}")
    cmake_path(GET name FILENAME name)
    string(APPEND notices "\n======== ${name}\n\n${text}")
  endif()
endforeach()
file(CONFIGURE OUTPUT generated/copyright @ONLY CONTENT "@notices@")
file(CONFIGURE OUTPUT generated/builtInNotices.cpp @ONLY CONTENT [[
#include "lang/cli/built_in.hpp"

std::string_view intrados::cli::builtInNotices() { return R"notices(@notices@)notices"; }
]])
target_sources(intrados_cli PRIVATE "${PROJECT_BINARY_DIR}/generated/builtInNotices.cpp")
