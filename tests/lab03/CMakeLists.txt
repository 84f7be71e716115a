irg_add_test(lab03 SOURCES demos_test.cpp lab03_test.cpp LINK lab03_demos RUNS lab03_lines)

if(IRG_SANITIZE)
  target_sources(lab03_lines PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
