// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/ifs/chaos_game.hpp.
#include "chaos_game.hpp"

namespace lab11::ifs {

std::size_t chooseFunction(const std::vector<Function>& functions, double p) {
    irg::unwritten("chaos-game");  // Replace this line with your code.
}

Point transform(const Function& w, Point point) {
    irg::unwritten("chaos-game");  // Replace this line with your code.
}

Point makePoint(const System& system, Random& random) {
    irg::unwritten("chaos-game");  // Replace this line with your code.
}

}  // namespace lab11::ifs
