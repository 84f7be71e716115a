# Test code is not worth optimising, and compiles in half the time without.
add_compile_options(-O0)
irg_add_precompiled(test_headers ${IRG_SHELL_HEADERS} <gmock/gmock.h> <rapidcheck.h>)
target_link_libraries(test_headers PRIVATE GTest::gmock fmt::fmt)

set(test_environment
  RC_PARAMS=seed=2018
  # Clang 14's leak check now and then crashes on the thread-local data of a loaded driver.
  ASAN_OPTIONS=exitcode=99:intercept_tls_get_addr=0
  LSAN_OPTIONS=suppressions='${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.txt':print_suppressions=0
  UBSAN_OPTIONS=exitcode=99)

# irg_add_test(NAME SOURCES ... [LINK ...] [RUNS programs...] [EXHAUSTIVE])
# EXHAUSTIVE says that the names of some suites begin so. Those are a second test, NAME_all, which
# `./run test` leaves out, and which is too slow for the sanitizers.
function(irg_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "EXHAUSTIVE" "" "SOURCES;LINK;RUNS")
  add_executable(${name}_test ${arg_SOURCES})
  target_link_libraries(${name}_test PRIVATE ${arg_LINK} test_support)
  irg_use_precompiled(${name}_test test_headers)
  irg_compile_together(${name}_test all ${arg_SOURCES})
  irg_use_utf8(${name}_test)
  if(arg_RUNS)
    add_dependencies(${name}_test ${arg_RUNS})
  endif()
  # Beside bin/, so that a test finds the shipped data as a program does.
  set_target_properties(${name}_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
  add_test(NAME ${name} COMMAND ${name}_test --gtest_brief=1)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}")
  if(arg_EXHAUSTIVE)
    set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT GTEST_FILTER=-Exhaustive*)
    add_test(NAME ${name}_all COMMAND ${name}_test --gtest_brief=1 --gtest_filter=Exhaustive*)
    set_tests_properties(${name}_all PROPERTIES LABELS exhaustive TIMEOUT 1800 COST 200 DISABLED ${IRG_SANITIZE})
  endif()
endfunction()

# irg_add_fuzzer(NAME SOURCE [LINK ...]) builds fuzz-bin/NAME_fuzzer under the fuzz preset.
# In other builds only the linter compiles it, which keeps it in step with its reader.
function(irg_add_fuzzer name source)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "LINK")
  if(IRG_FUZZ)
    add_executable(${name}_fuzzer ${source})
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
    set_target_properties(${name}_fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzz-bin)
  else()
    add_library(${name}_fuzzer OBJECT EXCLUDE_FROM_ALL ${source})
  endif()
  target_link_libraries(${name}_fuzzer PRIVATE ${arg_LINK})
endfunction()

irg_add_subdirectories("*")
