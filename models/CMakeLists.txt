irg_add_data(. models)
irg_add_subdirectories("*")
