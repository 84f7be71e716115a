irg_add_library(app INSTALLED LIGHTLY_OPTIMISED
  TOGETHER drawing.cpp run.cpp
           shell/program_clock.cpp shell/question_browser.cpp shell/recording.cpp shell/shell.cpp
           shell/shell_options.cpp
           window/glut_window.cpp window/held_input.cpp window/window_loop.cpp window/window_scale.cpp
  LINK course::picture irg::cli irg::events irg::painter irg::questions irg::system_gl
  PRIVATE GLUT::GLUT)
if(IRG_HAS_IMGUI)
  set(overlay overlay/answer_panel.cpp overlay/overlay.cpp overlay/panel_layer.cpp
              overlay/text_layer.cpp overlay/texts.cpp)
  target_sources(irg_app PRIVATE ${overlay})
  irg_compile_together(irg_app all ${overlay})
  target_link_libraries(irg_app PRIVATE ${IRG_IMGUI})
else()
  target_sources(irg_app PRIVATE overlay/without_imgui.cpp)
endif()
