add_test(NAME release.promises
         COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/promises_test.py" "$<TARGET_FILE:intrados>")
