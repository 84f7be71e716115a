if(NOT TARGET irg::render)
  return()
endif()

irg_add_model(outpost_model SOURCES model.cpp pace.cpp tour.cpp LINK irg::render_world)
irg_add_display(outpost_display SOURCES display.cpp rain.cpp LINK outpost_model irg::render)
irg_add_program(lab09_outpost SOURCES main.cpp LINK outpost_display)
irg_add_data(shaders outpost-shaders)
