irg_add_test(linalg SOURCES linalg_test.cpp LINK irg::linalg)
