irg_add_test(workshop
  SOURCES kit_test.cpp shipped_test.cpp texture_test.cpp
  LINK workshop_models irg::mesh PNG::PNG)
