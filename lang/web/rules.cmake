# Links a WebAssembly module with Emscripten's C and C++ libraries, after those that are named.
function(intrados_link_module target)
  set(system "${CMAKE_SYSROOT}/lib/wasm32-emscripten")
  target_link_libraries(${target} PRIVATE "${system}/crt1_reactor.o" bulkmemory ${ARGN} stubs noexit
                        c dlmalloc compiler_rt c++-except c++abi-except unwind-except)
  # The stack comes first, so that to overflow it is a trap and spoils no data.
  target_link_options(${target} PRIVATE -nostdlib "-L${system}" "-L${CMAKE_SYSROOT}/lib"
    "LINKER:--entry=_initialize,--strip-all,--compress-relocations"
    "LINKER:--stack-first,-z,stack-size=8388608,--initial-heap=16777216,--max-memory=2147483648")
endfunction()

# The page's core, as a module that stands alone. `./dev web` puts it into the page.
add_executable(core "${CMAKE_CURRENT_LIST_DIR}/core/main.cpp")
set_target_properties(core PROPERTIES SUFFIX .wasm)
set(imports reportProgress emscripten_notify_memory_growth
            __syscall_rmdir __syscall_unlinkat) # FLINT names these in a sieve that is never run.
list(JOIN imports "\n" imports)
file(CONFIGURE OUTPUT imports.txt CONTENT "@imports@\n")
intrados_link_module(core intrados_web standalonewasm-memgrow)
target_link_options(core PRIVATE
  "LINKER:--export=makeRoom,--export=answerRequest,--export=replySize"
  "LINKER:--allow-undefined-file=${PROJECT_BINARY_DIR}/imports.txt"
  "LINKER:--reproduce=page.tar") # All its inputs, for those who would link it again.

# The first solution waits for the whole module to be read and unpacked. These layers are most of
# its size, whereas its time is spent in the algebra and the report.
foreach(layer derivation model verify methods syntax check lower variants service homework web lsp cli)
  target_compile_options(intrados_${layer} PRIVATE -Oz)
endforeach()
