file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*.cpp")
add_executable(test_tutor ${sources})
target_link_libraries(test_tutor PRIVATE test_support intrados_homework)
target_compile_options(test_tutor PRIVATE -O0)
target_precompile_headers(test_tutor REUSE_FROM test_header)
add_test(NAME tutor COMMAND test_tutor)
add_test(NAME tutor.package
         COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/package_test.py" "$<TARGET_FILE:intrados>")
