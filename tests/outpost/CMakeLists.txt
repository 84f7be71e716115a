irg_add_test(outpost SOURCES outpost_test.cpp LINK outpost_model RUNS lab09_outpost)

if(IRG_SANITIZE)
  target_sources(lab09_outpost PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
