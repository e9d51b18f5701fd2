foreach(name solve check output starters manual)
  add_test(NAME cli.${name} COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${name}_test.py")
  set_tests_properties(cli.${name} PROPERTIES ENVIRONMENT "INTRADOS=$<TARGET_FILE:intrados>")
endforeach()
intrados_may_skip(cli.output)

# Which of GMP's functions are called depends on the compiler and the headers. The stand-ins cover
# the release build on Debian 12.
if(mpfr_file AND CMAKE_BUILD_TYPE STREQUAL "Release" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU"
   AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  file(CONFIGURE OUTPUT small-numbers.arch CONTENT
       "arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m on left half\nfind H\n")
  add_test(NAME cli.loads_no_idle_library COMMAND intrados solve small-numbers.arch)
  set_tests_properties(cli.loads_no_idle_library PROPERTIES ENVIRONMENT LD_DEBUG=files
                       PASS_REGULAR_EXPRESSION "133.33" FAIL_REGULAR_EXPRESSION "lib(gmp|mpfr|flint)")
endif()
