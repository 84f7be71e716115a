if(NOT TARGET irg_learn)
  return()
endif()

irg_add_test(learn SOURCES folder_test.cpp guides_test.cpp quiz_test.cpp readers_test.cpp
             LINK learn_core lab10_reference lab11_ifs RUNS irg_learn)

if(CMAKE_CROSSCOMPILING) # the other tests compile, which a cross-built program cannot
  return()
endif()

add_library(learn_variants STATIC variants.cpp)
target_link_libraries(learn_variants PUBLIC learn_core test_support)
irg_use_precompiled(learn_variants test_headers)
irg_add_test(learn_programs EXHAUSTIVE SOURCES program_test.cpp LINK learn_variants RUNS irg_learn)
target_compile_definitions(learn_programs_test PRIVATE IRG_CMAKE="${CMAKE_COMMAND}"
  IRG_GENERATOR="${CMAKE_GENERATOR}" IRG_COMPILER="${CMAKE_CXX_COMPILER}")
set_tests_properties(learn_programs PROPERTIES TIMEOUT 1800 COST 100)

if(IRG_SANITIZE) # it would stop the mistakes that have bad indexes, and make the rest slow
  set_property(TEST learn_programs APPEND PROPERTY ENVIRONMENT GTEST_FILTER=*RunsBlankAndSolved*:*PassesOurProgram/4:*PassesOurProgram/5)
else()
  irg_add_test(learn_proof EXHAUSTIVE SOURCES proof_test.cpp student_test.cpp LINK learn_variants RUNS irg_learn)
  set_tests_properties(learn_proof PROPERTIES TIMEOUT 900 COST 100)
  add_executable(learn_cases cases.cpp) # for tests/web
  target_link_libraries(learn_cases PRIVATE learn_variants)
  irg_use_precompiled(learn_cases test_headers)
  add_dependencies(learn_cases irg_learn)
  set_target_properties(learn_cases PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
endif()
