add_test(NAME homework.commands
         COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/commands_test.py" "$<TARGET_FILE:intrados>")
