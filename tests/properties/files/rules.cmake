foreach(name sweep sheets)
  add_test(NAME properties.${name} COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${name}_test.py")
  set_tests_properties(properties.${name} PROPERTIES ENVIRONMENT "INTRADOS=$<TARGET_FILE:intrados>"
                       PROCESSORS 2)
endforeach()
