irg_add_test(questions SOURCES questions_test.cpp LINK irg::questions
  RUNS lab02_triangles lab03_lines lab04_polygons lab05_objtest lab06_projection lab07_culling
       lab08_bezier lab09_shading lab10_raytrace lab11_fractals)
set_tests_properties(questions PROPERTIES COST 50) # long, so it starts early
