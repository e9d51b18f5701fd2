# Each file in expected/ is the report of the problem file of its name, in the format that its
# extension implies. routes/ has problems for every route in docs/methods.md.
# After a wanted change, refresh them all and read the difference:
#   cmake --build build --target refresh_golden && git diff tests/golden
set(script "${CMAKE_CURRENT_LIST_DIR}/compare.py")
add_test(NAME golden COMMAND python3 -B "${script}" "$<TARGET_FILE:intrados>")
add_custom_target(refresh_golden COMMAND python3 -B "${script}" "$<TARGET_FILE:intrados>" --refresh
                  DEPENDS intrados)
