# Optimising the tests themselves would cost minutes of compiling to save a second of running.
add_compile_options(-O0)

add_library(test_support STATIC support/main.cpp)
target_include_directories(test_support PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(test_support PUBLIC INTRADOS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC Catch2::Catch2)

# Catch2's header, compiled once for all the test programs.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(test_header OBJECT "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
target_link_libraries(test_header PRIVATE Catch2::Catch2)
if(Catch2_VERSION VERSION_LESS 3)
  target_precompile_headers(test_header PRIVATE <catch2/catch.hpp>)
else()
  target_precompile_headers(test_header PRIVATE <catch2/catch_all.hpp>)
endif()

# The Catch2 tests in one folder, as the program test_FOLDER.
function(intrados_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_executable(test_${folder} ${sources})
  target_link_libraries(test_${folder} PRIVATE test_support ${ARGN})
  target_precompile_headers(test_${folder} REUSE_FROM test_header)
  add_test(NAME ${folder} COMMAND test_${folder})
endfunction()

# A Python test that uses support/skipping.py.
function(intrados_may_skip test)
  set_tests_properties(${test} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT_MODIFICATION
                       "PYTHONPATH=path_list_append:${PROJECT_SOURCE_DIR}/tests/support")
endfunction()

intrados_tests(math intrados_math)
intrados_tests(solver intrados_methods)
intrados_tests(properties intrados_methods)
intrados_tests(language intrados_check)
intrados_tests(report intrados_report)
intrados_tests(figures intrados_report)
target_sources(test_figures PRIVATE report/problems.cpp)
intrados_tests(service intrados_web)
intrados_tests(homework intrados_homework)

file(GLOB proofreader_sources CONFIGURE_DEPENDS proofreading/reader/*.cpp)
add_library(proofreader STATIC ${proofreader_sources} report/problems.cpp
                               report/pocket_calculator.cpp)
target_include_directories(proofreader PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(proofreader PRIVATE INTRADOS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(proofreader PUBLIC intrados_report)
add_executable(proofread proofreading/program/proofread.cpp)
target_link_libraries(proofread PRIVATE proofreader)
intrados_tests(proofreading proofreader)
