add_executable(editor_grammars "${CMAKE_CURRENT_LIST_DIR}/grammars.cpp")
target_link_libraries(editor_grammars PRIVATE intrados_syntax)
target_compile_definitions(editor_grammars PRIVATE INTRADOS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_test(NAME editor_grammars COMMAND editor_grammars)
