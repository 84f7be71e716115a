irg_add_test(outpost SOURCES outpost_test.cpp LINK outpost_model RUNS lab09_outpost)
