irg_add_test(lab08 SOURCES demos_test.cpp lab08_test.cpp LINK lab08_demos RUNS lab08_bezier)
