irg_add_test(studio SOURCES studio_test.cpp LINK irg::render_scene RUNS lab09_studio)
