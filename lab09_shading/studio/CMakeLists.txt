if(NOT TARGET irg::render)
  return()
endif()

irg_add_model(studio_model SOURCES model.cpp LINK irg::render_world)
irg_add_display(studio_display SOURCES display.cpp LINK studio_model irg::render)
irg_add_program(lab09_studio
  SOURCES file_panel.cpp main.cpp panels.cpp scene_panels.cpp
  LINK studio_display PkgConfig::imgui)
irg_add_data(shaders studio-shaders)
