// Runs the student's GLSL function of the current task on many inputs.
#pragma once

#include <array>
#include <functional>

#include "dice.hpp"
#include "expect.hpp"

namespace learn {

struct Trial {
    /// By name: numbers, vectors, and matrices with their rows as a formula shows them.
    std::vector<std::pair<std::string, Value>> arguments;
    Value expected;
    std::vector<Mistake> mistakes;
};

/// What a call gives if it throws its fragment away.
inline constexpr const char* discarded = "discarded";

/// Each quarter of `map` has one depth, by [y][x].
inline constexpr std::array<std::array<double, 2>, 2> depthsInMap{{{0.2, 0.4}, {0.6, 0.8}}};

/// `call` is a GLSL expression of the arguments, and of the sampler2DShadow `map`. It has the type
/// of the expected value, or float where that is a word. `trialOf` gets the numbers from 0 up, so
/// that the first trials can be simple.
void expectGlsl(const std::string& call, const std::function<Trial(int, Dice&)>& trialOf);

}  // namespace learn
