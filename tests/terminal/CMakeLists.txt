irg_add_test(terminal SOURCES terminal_test.cpp pseudo_terminal.cpp LINK terminal_model util RUNS lab06_terminal)
