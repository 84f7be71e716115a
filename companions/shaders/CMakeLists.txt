if(NOT IRG_HAS_WINDOW)
  return()
endif()

irg_add_plain_program(shaders_plain main.cpp LINK course::orbit OpenGL::GL GLEW::GLEW GLUT::GLUT)
irg_add_data(questions.md questions/shaders.md)
