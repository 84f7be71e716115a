// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/lsystem/rewriting.hpp.
#include "rewriting.hpp"

namespace lab11::lsystem {

std::string rewrite(const std::string& word, const Rules& rules) {
    irg::unwritten("rewrite");  // Replace this line with your code.
}

std::string generate(const System& system) {
    irg::unwritten("rewrite");  // Replace this line with your code.
}

}  // namespace lab11::lsystem
