# Names every library or compiler that is missing or too old, before anything is compiled.
set(complaints "")

# HEADERS are those that may hold the two MACROS, of the major and the minor version.
function(intrados_needs name package)
  cmake_parse_arguments(PARSE_ARGV 2 "" "" "AT_LEAST" "HEADERS;MACROS")
  set(text "")
  set(present FALSE)
  foreach(header IN LISTS _HEADERS)
    unset(path)
    find_file(path "${header}" NO_CACHE)
    if(path)
      set(present TRUE)
      file(STRINGS "${path}" lines REGEX "define.*VERSION")
      string(APPEND text "${lines};")
    endif()
  endforeach()
  set(version "")
  foreach(macro IN LISTS _MACROS)
    if(text MATCHES "define[ \t]+${macro}[ \t]+([0-9]+)")
      list(APPEND version "${CMAKE_MATCH_1}")
    endif()
  endforeach()
  list(JOIN version . version)
  if(NOT present)
    list(APPEND complaints "${name} is missing: on Debian, install ${package}")
  elseif(NOT version STREQUAL "" AND version VERSION_LESS _AT_LEAST)
    list(APPEND complaints "${name} is version ${version}, but ${_AT_LEAST} or later is needed")
  endif()
  set(complaints "${complaints}" PARENT_SCOPE)
endfunction()

intrados_needs(PEGTL tao-pegtl-dev AT_LEAST 3.2 HEADERS tao/pegtl/version.hpp
               MACROS TAO_PEGTL_VERSION_MAJOR TAO_PEGTL_VERSION_MINOR)
intrados_needs(FLINT libflint-dev AT_LEAST 2.9 HEADERS flint/flint.h
               MACROS __FLINT_VERSION __FLINT_VERSION_MINOR)
intrados_needs(MPFR libmpfr-dev AT_LEAST 4.1 HEADERS mpfr.h
               MACROS MPFR_VERSION_MAJOR MPFR_VERSION_MINOR)
intrados_needs(GMP libgmp-dev AT_LEAST 6.2 HEADERS gmp.h
               MACROS __GNU_MP_VERSION __GNU_MP_VERSION_MINOR)
intrados_needs(CLI11 libcli11-dev AT_LEAST 2.1 HEADERS CLI/Version.hpp CLI/CLI.hpp
               MACROS CLI11_VERSION_MAJOR CLI11_VERSION_MINOR)
intrados_needs(nlohmann/json nlohmann-json3-dev AT_LEAST 3.11
               HEADERS nlohmann/detail/abi_macros.hpp nlohmann/json.hpp
               MACROS NLOHMANN_JSON_VERSION_MAJOR NLOHMANN_JSON_VERSION_MINOR)
intrados_needs(utf8proc libutf8proc-dev AT_LEAST 2.6 HEADERS utf8proc.h
               MACROS UTF8PROC_VERSION_MAJOR UTF8PROC_VERSION_MINOR)
intrados_needs(Boost.Math libboost-math-dev HEADERS boost/math/quadrature/gauss_kronrod.hpp)
intrados_needs(zlib zlib1g-dev HEADERS zlib.h)
intrados_needs(minizip libminizip-dev HEADERS minizip/zip.h)
intrados_needs(pugixml libpugixml-dev HEADERS pugixml.hpp)

find_package(fmt QUIET)
if(NOT fmt_FOUND)
  list(APPEND complaints "fmt is missing: on Debian, install libfmt-dev")
elseif(fmt_VERSION VERSION_LESS 9)
  list(APPEND complaints "fmt is version ${fmt_VERSION}, but 9 or later is needed")
endif()

set(oldest_GNU 12)
set(oldest_Clang 16)
set(oldest "${oldest_${CMAKE_CXX_COMPILER_ID}}")
if(oldest AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS oldest)
  list(APPEND complaints "the compiler is ${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}, \
but std::ranges needs ${oldest} or later")
endif()

if(complaints)
  list(JOIN complaints "\n  " complaints)
  message(FATAL_ERROR "Intrados cannot be built:\n  ${complaints}")
endif()
find_package(Threads REQUIRED)
