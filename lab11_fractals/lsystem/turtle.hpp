// The second half of the lesson: a turtle reads the word as commands, and leaves a trail.
#pragma once

#include <cmath>
#include <numbers>
#include <optional>
#include <vector>

#include "../plane.hpp"

#include "system.hpp"

namespace lab11::lsystem {

struct Pose {
    Point position;
    Point heading;  ///< a unit vector, which is also one step
};

struct Segment {
    Point from;
    Point to;
};

class Turtle {
public:
    /// The system must outlive the turtle, and its brackets must match.
    explicit Turtle(const System& system)
        : system_(system), turn_(direction(system.angle)), pose_{{}, direction(system.heading)} {}

    /// Returns what the symbol drew. Symbols that are no command do nothing.
    std::optional<Segment> obey(char symbol) {
        if (system_.draws[symbol]) {
            return stepForward();
        }
        switch (symbol) {
        case 'f':
            stepForward();
            break;
        case '+':
            turn(turn_.x, turn_.y);
            break;
        case '-':
            turn(turn_.x, -turn_.y);
            break;
        case '|':
            turn(-1, 0);
            break;
        case '[':
            stack_.push_back(pose_);
            break;
        case ']':
            pose_ = stack_.back();
            stack_.pop_back();
            break;
        }
        return std::nullopt;
    }

    [[nodiscard]] const Pose& pose() const { return pose_; }
    [[nodiscard]] const std::vector<Pose>& stack() const { return stack_; }

private:
    static Point direction(double degrees) {
        const double radians = std::fmod(degrees, 360) * std::numbers::pi / 180;
        return {std::cos(radians), std::sin(radians)};
    }

    Segment stepForward() {
        const Point from = pose_.position;
        pose_.position = {from.x + pose_.heading.x, from.y + pose_.heading.y};
        return {from, pose_.position};
    }

    void turn(double cosine, double sine) {
        const auto [x, y] = pose_.heading;
        pose_.heading = {x * cosine - y * sine, x * sine + y * cosine};
    }

    const System& system_;
    Point turn_;  ///< the cosine and sine of the angle
    Pose pose_;
    std::vector<Pose> stack_;
};

}  // namespace lab11::lsystem
