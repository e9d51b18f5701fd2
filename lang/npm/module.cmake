# The command line as a WebAssembly module, from the libraries that the page's core is made of.
# `./dev` puts it into the npm package and the VS Code extension.
add_executable(command lang/cli/main.cpp lang/npm/system/wrapped.cpp)
target_include_directories(command PRIVATE "${PROJECT_SOURCE_DIR}")
set_target_properties(command PROPERTIES SUFFIX .wasm)
set_source_files_properties(lang/cli/system/host.cpp PROPERTIES HEADER_FILE_ONLY ON)
intrados_link_module(command intrados_cli)
# Whatever stays undefined is a call to the system, which lang/npm/system answers.
target_link_options(command PRIVATE
  "LINKER:--import-undefined,--export=__main_argc_argv,--export=malloc,--export=free,--export-table"
  "LINKER:--wrap=signal,--wrap=flock,--wrap=link,--wrap=nanosleep"
  "LINKER:--reproduce=command.tar")
