irg_add_model(lab01_model LESSON SOURCES barycentric.cpp demo.cpp linear_system.cpp reflection.cpp LINK course::parse)
irg_add_plain_program(lab01_plain main.cpp LINK lab01_model)

if(NOT IRG_HAS_CONSOLE)
  return()
endif()
irg_add_program(lab01_math SOURCES full/main.cpp reader/number_input.cpp LINK lab01_model irg::cli)
