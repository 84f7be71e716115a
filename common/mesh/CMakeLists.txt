irg_add_library(mesh INSTALLED
  SOURCES face_cutter.cpp file_search.cpp mtl_reader.cpp obj_reader.cpp obj_source.cpp
          obj_statements.cpp textured_model.cpp triangulation.cpp two_sided.cpp
  LINK course::mesh course::parse irg::text)
