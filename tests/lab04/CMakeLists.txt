irg_add_test(lab04 SOURCES demos_test.cpp lab04_test.cpp LINK lab04_demos RUNS lab04_polygons)

if(IRG_SANITIZE)
  target_sources(lab04_polygons PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
