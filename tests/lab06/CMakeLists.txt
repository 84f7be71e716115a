irg_add_test(lab06 SOURCES demos_test.cpp lab06_test.cpp LINK lab06_demos RUNS lab06_projection)
