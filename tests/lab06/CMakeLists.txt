irg_add_test(lab06 SOURCES demos_test.cpp lab06_test.cpp LINK lab06_demos RUNS lab06_projection)

if(IRG_SANITIZE)
  target_sources(lab06_projection PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
