include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(packaging "${CMAKE_CURRENT_LIST_DIR}")

# Installing needs the program and its libraries, but not the tests.
set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY ON)

install(TARGETS intrados)
configure_file("${packaging}/intrados.1.in" intrados.1 @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/intrados.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${packaging}/intrados.bash" RENAME intrados
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES "${packaging}/intrados.fish"
        DESTINATION "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d")
# zsh searches site-functions under /usr/local, and vendor-completions under Debian's /usr.
foreach(folder site-functions vendor-completions)
  install(FILES "${packaging}/intrados.zsh" RENAME _intrados
          DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/${folder}")
endforeach()
install(FILES README.md "${PROJECT_BINARY_DIR}/generated/copyright" TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN "*.cmake" EXCLUDE)
install(DIRECTORY lang/editors/vim DESTINATION "${CMAKE_INSTALL_DATADIR}/intrados/editors")
set(INTRADOS_PAGE "${PROJECT_BINARY_DIR}/web/index.html" CACHE FILEPATH
    "The page, which is installed if `./dev web` has built it")
install(FILES "${INTRADOS_PAGE}" DESTINATION "${CMAKE_INSTALL_DATADIR}/intrados" OPTIONAL)

# The solver, for find_package(intrados).
add_library(intrados_solver INTERFACE)
add_library(intrados::solver ALIAS intrados_solver)
target_link_libraries(intrados_solver INTERFACE intrados_methods)
target_compile_features(intrados_solver INTERFACE cxx_std_20)
foreach(layer math derivation model verify methods solver)
  set_target_properties(intrados_${layer} PROPERTIES EXPORT_NAME ${layer})
  install(TARGETS intrados_${layer} EXPORT intrados
          INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/intrados")
endforeach()
install(DIRECTORY solver DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/intrados"
        FILES_MATCHING PATTERN "*.hpp" PATTERN "*.def")
set(package_files "${CMAKE_INSTALL_LIBDIR}/cmake/intrados")
install(EXPORT intrados NAMESPACE intrados:: FILE intrados-config.cmake
        DESTINATION "${package_files}")
write_basic_package_version_file(intrados-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/intrados-config-version.cmake" DESTINATION "${package_files}")

# One file that needs nothing installed, from what static_libraries.sh has made. `./dev` sets the
# compiler and the linker, which also leaves an archive of all its inputs for linking it again.
if(INTRADOS_STATIC_LIBRARIES)
  add_executable(intrados_static EXCLUDE_FROM_ALL lang/cli/main.cpp
                 "${INTRADOS_STATIC_LIBRARIES}/mimalloc.o")
  target_link_libraries(intrados_static PRIVATE intrados_cli)
  target_link_directories(intrados_static PRIVATE "${INTRADOS_STATIC_LIBRARIES}")
  target_link_options(intrados_static PRIVATE -static -s LINKER:--gc-sections,--reproduce=linux.tar)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Intrados project")
set(CPACK_PACKAGE_DESCRIPTION
    "Reads an arch or cable problem of a few lines and prints the worked solution
that a textbook would, in numbers or in symbols. It also makes and marks
homework with a different variant for each student.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# FLINT is loaded on first use, so dpkg-shlibdeps does not see it. It brings MPFR and GMP along.
if(flint_file)
  file(REAL_PATH "${flint_library}" path)
  cmake_path(GET path FILENAME name)
  execute_process(COMMAND dpkg-query --search "*/${name}" OUTPUT_VARIABLE owner ERROR_QUIET)
  if(owner MATCHES "^[^:]+")
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "${CMAKE_MATCH_0}")
  endif()
endif()
# TeX is for --format pdf, and the headers' libraries for linking to the solver.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "texlive-latex-recommended, texlive-pictures, lmodern, libflint-dev, libmpfr-dev, libgmp-dev")
include(CPack)
