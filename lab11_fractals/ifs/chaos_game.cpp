#include "chaos_game.hpp"

namespace lab11::ifs {

std::size_t chooseFunction(const std::vector<Function>& functions, double p) {
    double intervalEnd = 0;
    for (std::size_t row = 0; row < functions.size(); ++row) {
        intervalEnd += functions[row].probability;
        if (p < intervalEnd) {
            return row;
        }
    }
    return functions.size() - 1;
}

Point transform(const Function& w, Point point) {
    const double x = w.a * point.x + w.b * point.y + w.e;
    const double y = w.c * point.x + w.d * point.y + w.f;
    return {x, y};
}

Point makePoint(const System& system, Random& random) {
    Point point{0, 0};
    for (int i = 0; i < system.limit; ++i) {
        const double p = randomFraction(random);
        const std::size_t row = chooseFunction(system.functions, p);
        point = transform(system.functions[row], point);
    }
    return point;
}

}  // namespace lab11::ifs
