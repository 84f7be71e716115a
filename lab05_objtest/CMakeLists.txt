irg_add_model(lab05_model LESSON SOURCES model.cpp plane_test.cpp LINK course::mesh)
irg_add_plain_program(lab05_plain main.cpp LINK lab05_model)

if(NOT IRG_HAS_CONSOLE)
  return()
endif()
irg_add_model(lab05_demos
  TOGETHER demos/convexity.cpp demos/explanation.cpp demos/ray_test.cpp
  LINK lab05_model irg::mesh)
irg_add_program(lab05_objtest SOURCES full/main.cpp demos/demos.cpp LINK lab05_demos irg::questions)
