# Tests of the reports in a real browser and a real TeX. Each says SKIPPED where its program is
# missing, which is decided when it runs.

add_executable(label_sheet "${CMAKE_CURRENT_LIST_DIR}/label_sheet.cpp"
                           "${PROJECT_SOURCE_DIR}/tests/figures/solved.cpp"
                           "${PROJECT_SOURCE_DIR}/tests/report/problems.cpp")
target_include_directories(label_sheet PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(label_sheet PRIVATE INTRADOS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(label_sheet PRIVATE -O0)
target_link_libraries(label_sheet PRIVATE intrados_report)

foreach(test html pdf labels)
  add_test(NAME render/${test}
           COMMAND "${CMAKE_COMMAND}" "-DINTRADOS=$<TARGET_FILE:intrados>"
                   "-DLABEL_SHEET=$<TARGET_FILE:label_sheet>"
                   "-DWORK=${PROJECT_BINARY_DIR}/render/${test}"
                   -P "${CMAKE_CURRENT_LIST_DIR}/${test}.cmake")
  set_tests_properties(render/${test} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED" TIMEOUT 300)
endforeach()

add_test(NAME render/documents
         COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/documents_test.py" "$<TARGET_FILE:intrados>")
intrados_may_skip(render/documents)

add_test(NAME render/pages
         COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/pages_test.py" "$<TARGET_FILE:intrados>")
intrados_may_skip(render/pages)
