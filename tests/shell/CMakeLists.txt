irg_add_test(shell SOURCES offscreen_test.cpp window_test.cpp LINK PNG::PNG RUNS lab02_triangles lab08_bezier)
