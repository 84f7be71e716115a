irg_add_library(text INSTALLED TOGETHER read.cpp readable.cpp typed_numbers.cpp LINK course::text irg::files)
