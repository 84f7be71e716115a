if(NOT TARGET irg::render)
  return()
endif()

irg_add_model(effects_model SOURCES model.cpp LINK irg::render_world)
irg_add_display(effects_display SOURCES display.cpp LINK effects_model irg::render)
irg_add_program(lab09_effects SOURCES main.cpp LINK effects_display)
