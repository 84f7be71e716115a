// Its functions are declared in headers/lab01_math/demo.hpp.
#include "demo.hpp"

#include "linalg/linalg.hpp"
#include "text/format.hpp"

#include "barycentric.hpp"
#include "reflection.hpp"

namespace lab01 {

void printDemo(std::ostream& out) {
    irg::unwritten("program-1");  // Replace this line with your code.
}

}  // namespace lab01
