#include "turtle.hpp"

#include <cmath>
#include <numbers>

namespace lab11::lsystem {

void Turtle::stepForward() {
    const double alpha = pose.heading * std::numbers::pi / 180;
    pose.position.x += std::cos(alpha);
    pose.position.y += std::sin(alpha);
}

void Turtle::obey(char symbol, const System& system) {
    if (system.draws(symbol)) {
        const Point from = pose.position;
        stepForward();
        trail.push_back({from, pose.position});
    } else if (symbol == 'f') {
        stepForward();
    } else if (symbol == '+') {
        pose.heading += system.angle;
    } else if (symbol == '-') {
        pose.heading -= system.angle;
    } else if (symbol == '|') {
        pose.heading += 180;
    } else if (symbol == '[') {
        stack.push_back(pose);
    } else if (symbol == ']') {
        pose = stack.back();
        stack.pop_back();
    }
}

Turtle walk(const std::string& word, const System& system) {
    Turtle turtle;
    turtle.pose.heading = system.heading;
    for (const char symbol : word) {
        turtle.obey(symbol, system);
    }
    return turtle;
}

}  // namespace lab11::lsystem
