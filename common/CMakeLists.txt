irg_add_subdirectories("*")
