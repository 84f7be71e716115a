irg_add_test(lab07 SOURCES demos_test.cpp lab07_test.cpp
  LINK lab07_demos lab07_display irg::orbit_gl RUNS lab07_culling)
