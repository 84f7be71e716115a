if(APPLE) # its linker cannot put a student's function in the place of ours
  return()
endif()

irg_add_data(guides learn/guides)
irg_add_data(course.txt learn/course.txt)
irg_add_data(shaders.check learn/shaders.check)
irg_add_data(editor.cmake learn/editor.cmake)
irg_add_data(blanks learn/blanks)
irg_add_data(export learn/export)
irg_add_data(folder learn/folder)

irg_add_model(learn_core LIGHTLY_OPTIMISED
  TOGETHER builder.cpp commands.cpp compiler.cpp complaints.cpp course.cpp definitions.cpp exam.cpp exercise.cpp
           export.cpp folder.cpp judge.cpp kit.cpp last_words.cpp project.cpp prose.cpp running.cpp
  LINK check_exam irg::cli irg::image irg::system irg::text)
if(EMSCRIPTEN)
  irg_add_program(irg_learn SOURCES ../../web/learn/requests.cpp ../../web/questions.cpp
    LINK learn_core irg::app nlohmann_json::nlohmann_json)
else()
  irg_add_program(irg_learn SOURCES main.cpp quiz.cpp LINK learn_core irg::questions)
endif()
add_dependencies(irg_learn check_references)
foreach(companion lab09_effects lab09_studio lab09_outpost) # `run shaders` starts them
  if(TARGET ${companion} AND NOT EMSCRIPTEN)
    add_dependencies(irg_learn ${companion})
  endif()
endforeach()

include(Kit.cmake)
