irg_add_test(orbit SOURCES orbit_test.cpp LINK irg::orbit_gl)
