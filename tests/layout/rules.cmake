add_test(NAME layout COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/layout_test.py")
