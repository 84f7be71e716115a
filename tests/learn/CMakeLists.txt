if(NOT TARGET irg_learn)
  return()
endif()

irg_add_test(learn SOURCES folder_test.cpp guides_test.cpp quiz_test.cpp readers_test.cpp
             LINK learn_core lab10_reference lab11_ifs RUNS irg_learn)

# These compile, which a cross-built program cannot. The sanitizers' build leaves out the proof,
# whose mistakes include bad indexes.
if(NOT CMAKE_CROSSCOMPILING AND NOT IRG_SANITIZE)
  irg_add_test(learn_proof SOURCES proof_test.cpp student_test.cpp LINK learn_core RUNS irg_learn)
  set_tests_properties(learn_proof PROPERTIES TIMEOUT 900 COST 100) # lab 2 waits for its windows
endif()
