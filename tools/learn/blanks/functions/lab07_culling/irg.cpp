// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/linalg/irg.hpp.
#include "linalg/irg.hpp"

#include <cmath>
#include <stdexcept>

#include "linalg/linalg.hpp"
#include "linalg/to_glm.hpp"

namespace irg {

bool IRG::isAntiClockwise(glm::dvec2 a, glm::dvec2 b, glm::dvec2 c) {
    irg::unwritten("anticlockwise");  // Replace this line with your code.
}

}  // namespace irg
