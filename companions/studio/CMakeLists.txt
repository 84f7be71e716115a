if(NOT TARGET irg::render OR NOT IRG_HAS_IMGUI)
  return()
endif()

irg_add_model(studio_model SOURCES model.cpp state.cpp LINK irg::render_world)
irg_add_display(studio_display SOURCES display.cpp normal_lines.cpp LINK studio_model irg::render)
irg_add_program(lab09_studio
  SOURCES file_panel.cpp main.cpp panels.cpp scene_panels.cpp
  LINK studio_display ${IRG_IMGUI})
irg_add_data(shaders studio-shaders)
