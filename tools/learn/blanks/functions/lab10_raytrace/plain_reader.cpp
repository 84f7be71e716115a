// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/plain_reader.hpp.
#include "plain_reader.hpp"

#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>

#include "patch.hpp"
#include "sphere.hpp"

namespace lab10 {

RTScene readPlainScene(std::istream& file) {
    irg::unwritten("read-scene");  // Replace this line with your code.
}

}  // namespace lab10
