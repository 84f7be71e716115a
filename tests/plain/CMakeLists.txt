if(TARGET irg_check)
  irg_add_test(plain SOURCES plain_test.cpp RUNS programs)
  set_tests_properties(plain PROPERTIES COST 50)
  if(IRG_SANITIZE) # the checker's many windows would take too long
    set_property(TEST plain APPEND PROPERTY ENVIRONMENT GTEST_FILTER=-*PassesEveryCheck*)
  endif()
endif()
