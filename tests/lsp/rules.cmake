foreach(name protocol neovim)
  add_test(NAME lsp.${name} COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${name}_test.py")
  set_tests_properties(lsp.${name} PROPERTIES
    ENVIRONMENT "INTRADOS=$<TARGET_FILE:intrados>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
endforeach()
intrados_may_skip(lsp.neovim)
