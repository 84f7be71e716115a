# The shapes alone, for a lab that need not wait for the rest to compile.
irg_add_library(obj INSTALLED
  TOGETHER face_cutter.cpp obj_reader.cpp obj_source.cpp obj_statements.cpp triangulation.cpp two_sided.cpp
  LINK course::mesh irg::text)
irg_add_library(mesh INSTALLED
  TOGETHER file_search.cpp mtl_reader.cpp textured_model.cpp
  LINK course::parse irg::obj)
