if(APPLE) # its linker cannot put a student's function in the place of ours
  return()
endif()

irg_add_data(guides learn/guides)
irg_add_data(course.txt learn/course.txt)
irg_add_data(folder learn/folder)

irg_add_model(learn_core
  SOURCES builder.cpp course.cpp definitions.cpp exercise.cpp folder.cpp judge.cpp kit.cpp
  LINK irg::cli irg::image irg::system irg::text)
irg_add_program(irg_learn SOURCES main.cpp commands.cpp quiz.cpp LINK learn_core irg::questions)
if(TARGET irg_check)
  add_dependencies(irg_learn irg_check)
endif()

include(Kit.cmake)
