irg_add_test(effects SOURCES effects_test.cpp LINK effects_model RUNS lab09_effects)
