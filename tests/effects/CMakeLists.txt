irg_add_test(effects SOURCES effects_test.cpp LINK effects_model RUNS lab09_effects)

if(IRG_SANITIZE)
  target_sources(lab09_effects PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
