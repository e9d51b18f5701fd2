foreach(name solve check output starters manual)
  add_test(NAME cli.${name} COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${name}_test.py")
  set_tests_properties(cli.${name} PROPERTIES ENVIRONMENT "INTRADOS=$<TARGET_FILE:intrados>")
endforeach()
