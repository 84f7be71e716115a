// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/mesh/plain_reader.hpp.
#include "mesh/plain_reader.hpp"

#include <cmath>
#include <cstdint>
#include <sstream>
#include <string>

namespace lab05 {

irg::ObjectModel readPlainObj(const irg::TextFile& file) {
    irg::unwritten("read-obj");  // Replace this line with your code.
}

}  // namespace lab05
