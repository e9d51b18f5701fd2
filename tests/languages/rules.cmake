foreach(name catalogs presentation class)
  add_test(NAME languages.${name} COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${name}_test.py")
  set_tests_properties(languages.${name} PROPERTIES ENVIRONMENT
                       "INTRADOS=$<TARGET_FILE:intrados>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
endforeach()
