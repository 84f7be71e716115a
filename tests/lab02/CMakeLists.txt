irg_add_test(lab02 SOURCES demos_test.cpp lab02_test.cpp LINK lab02_demos RUNS lab02_triangles)

if(IRG_SANITIZE)
  target_sources(lab02_triangles PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
