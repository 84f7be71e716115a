// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/ifs/plain_reader.hpp.
#include "plain_reader.hpp"

#include <cmath>
#include <sstream>
#include <stdexcept>
#include <string>

namespace lab11::ifs {

System readPlainSystem(std::istream& file) {
    irg::unwritten("read-ifs");  // Replace this line with your code.
}

}  // namespace lab11::ifs
