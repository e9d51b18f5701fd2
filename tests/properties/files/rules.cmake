foreach(name sweep sheets letters proofreading truss)
  add_test(NAME properties.${name} COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${name}_test.py")
  set_tests_properties(properties.${name} PROPERTIES PROCESSORS 2 ENVIRONMENT
                       "INTRADOS=$<TARGET_FILE:intrados>;PROOFREAD=$<TARGET_FILE:proofread>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endforeach()
