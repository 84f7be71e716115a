# What tools/learn/Kit.cmake does differently for the browser. The paths are those in which
# make_learn.js packs the files. README.md gives the reasons.

list(APPEND compile --target=wasm32-unknown-emscripten -fwasm-exceptions -msimd128 -nostdinc -DEMSCRIPTEN
  -isystem/web/include -isystem/opt/irg-web/include -isystem/sysroot/include/c++/v1
  -isystem/sysroot/include/compat -isystem/clang/include -isystem/sysroot/include
  -fsanitize=null,pointer-overflow,integer-divide-by-zero -fsanitize-minimal-runtime -fno-sanitize-recover=all
  -Xclang -fsanitize-coverage-type=3 -Xclang -fsanitize-coverage-trace-pc -Xclang -fsanitize-coverage-no-prune
  # Or LLVM would replace those calls with traps wherever an exception runs a destructor.
  -mllvm -disable-cleanups)

list(FILTER link EXCLUDE REGEX "^-")
set(libraries ${link})
foreach(name bulkmemory stubs c dlmalloc compiler_rt-wasm-sjlj c++-except c++abi-debug-except unwind-except)
  list(APPEND link /sysroot/lib/wasm32-emscripten/lib${name}.a)
endforeach()
list(APPEND link @/lib/irg-labs/exports.txt --allow-undefined-file=/lib/irg-labs/imports.txt
  --wrap=${IRG_READ_COMMAND_LINE} --no-entry --export-table --table-base=1 --stack-first
  -zstack-size=8388608 --initial-memory=33554432 --max-memory=1073741824)
set(tools "compiler c++\nprelude /lib/irg-labs/prelude.hpp")

set(runtime ${IRG_WEB_LINK} -O1 -lproxyfs.js -sEXPORTED_RUNTIME_METHODS=FS,GL,ENV,PROXYFS,ERRNO_CODES,${IRG_WEB_METHODS})
target_link_options(irg_learn PRIVATE ${runtime} -sEXPORT_NAME=loadLearn -sEXPORTED_FUNCTIONS=_malloc,_free --no-entry)

add_executable(learn_runtime ${CMAKE_CURRENT_LIST_DIR}/runtime.cpp)
target_link_options(learn_runtime PRIVATE ${runtime} -O0 -sASSERTIONS=0 -sEXCEPTION_STACK_TRACES
  -sEXPORT_NAME=loadProgram -sEXPORTED_FUNCTIONS=_main,_malloc,_free,_fflush
  -Wl,--no-gc-sections)
target_link_libraries(learn_runtime PRIVATE
  -Wl,--whole-archive learn_checks learn_guard learn_kit -Wl,--no-whole-archive ${libraries})
set_target_properties(learn_runtime PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(irg_learn learn_runtime)
