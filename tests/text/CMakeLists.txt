irg_add_test(text SOURCES text_test.cpp LINK irg::cli irg::events)
irg_add_fuzzer(script script_fuzzer.cpp LINK irg::events)
irg_add_fuzzer(typed_numbers typed_numbers_fuzzer.cpp LINK irg::cli)
