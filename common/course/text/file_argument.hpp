// The one file that a plain program is given on its command line.
#pragma once

#include "text_file.hpp"

namespace irg {

/// If there is no such argument, or the file cannot be read, it says so and ends the program.
/// `example` is a file to suggest.
TextFile readFileArgument(int argc, char** argv, const std::string& example);

}  // namespace irg
