irg_add_test(lab09 SOURCES demos_test.cpp lab09_test.cpp
  LINK lab09_demos RUNS lab09_shading)
