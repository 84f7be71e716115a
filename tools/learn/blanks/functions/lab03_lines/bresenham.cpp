// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/raster/bresenham.hpp.
#include "raster/bresenham.hpp"

#include <cstdlib>
#include <utility>

namespace irg {

std::vector<Pixel> bresenham(Pixel start, Pixel end) {
    irg::unwritten("bresenham");  // Replace this line with your code.
}

}  // namespace irg
