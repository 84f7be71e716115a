irg_add_test(lab03 SOURCES lab03_test.cpp LINK lab03_model RUNS lab03_lines)
