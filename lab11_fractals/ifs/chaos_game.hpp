// The lesson: a point of the fractal is where (0, 0) ends up after `limit` functions, each chosen
// at random by its probability.
#pragma once

#include <cstddef>
#include <random>

#include "system.hpp"

namespace lab11::ifs {

using Random = std::mt19937_64;

struct Sample {
    Point point;
    std::size_t lastFunction = 0;  ///< its row in the table
};

class ChaosGame {
public:
    /// The system must outlive the game.
    explicit ChaosGame(const System& system);

    std::size_t chooseFunction(Random& random) { return choice_(random); }

    Sample play(Random& random);

private:
    const System& system_;
    std::discrete_distribution<std::size_t> choice_;
};

}  // namespace lab11::ifs
