irg_add_test(lab03 SOURCES demos_test.cpp lab03_test.cpp LINK lab03_demos RUNS lab03_lines)
