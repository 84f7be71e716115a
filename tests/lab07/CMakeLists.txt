irg_add_test(lab07 SOURCES demos_test.cpp lab07_test.cpp
  LINK lab07_demos lab07_display RUNS lab07_culling)

if(IRG_SANITIZE)
  target_sources(lab07_culling PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
