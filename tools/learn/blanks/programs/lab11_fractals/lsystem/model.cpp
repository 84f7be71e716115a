// Its functions are declared in headers/lab11_fractals/lsystem/model.hpp.
#include "model.hpp"

#include <algorithm>

#include "rewriting.hpp"

namespace lab11::lsystem {

bool Model::showGeneration(int depth) {
    irg::unwritten("program-11-lsystem");  // Replace this line with your code.
}

}  // namespace lab11::lsystem
