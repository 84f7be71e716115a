irg_add_data(. models)
