irg_add_library(questions
  SOURCES question.cpp question_options.cpp question_reader.cpp
  PUBLIC irg::cli
  PRIVATE fmt::fmt)
