if(EMSCRIPTEN) # a browser has no terminal
  return()
endif()

irg_add_model(terminal_model
  SOURCES cell_width.cpp clipping.cpp colors.cpp dots.cpp model.cpp rasterizer.cpp skin.cpp
  LINK irg::orbit course::raster)
if(TARGET irg::render_texture)
  target_link_libraries(terminal_model PRIVATE irg::render_texture)
  set_source_files_properties(skin.cpp PROPERTIES COMPILE_DEFINITIONS IRG_READS_PICTURES SKIP_PRECOMPILE_HEADERS ON)
endif()
irg_add_program(lab06_terminal
  SOURCES main.cpp animation.cpp display.cpp screen.cpp
  LINK terminal_model irg::cli irg::events)
