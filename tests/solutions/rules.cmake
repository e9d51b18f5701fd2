foreach(name reading detail names spellings statements keys)
  add_test(NAME solutions.${name} COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${name}_test.py")
  set_tests_properties(solutions.${name} PROPERTIES ENVIRONMENT
                       "INTRADOS=$<TARGET_FILE:intrados>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli:${PROJECT_SOURCE_DIR}/tests/support")
endforeach()
