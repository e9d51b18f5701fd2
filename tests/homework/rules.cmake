foreach(test commands class exports fair_marks mistakes rounding)
  add_test(NAME homework.${test}
           COMMAND python3 -B "${CMAKE_CURRENT_LIST_DIR}/${test}_test.py" "$<TARGET_FILE:intrados>")
endforeach()
intrados_may_skip(homework.commands)
