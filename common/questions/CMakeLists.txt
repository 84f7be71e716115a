irg_add_library(questions INSTALLED LIGHTLY_OPTIMISED
  TOGETHER question.cpp question_options.cpp question_reader.cpp
  LINK irg::cli)
