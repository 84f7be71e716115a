#include "chaos_game.hpp"

namespace lab11::ifs {

ChaosGame::ChaosGame(const System& system) : system_(system) {
    std::vector<double> probabilities;
    for (const Function& function : system.functions) {
        probabilities.push_back(function.probability);
    }
    choice_ = {probabilities.begin(), probabilities.end()};
}

Sample ChaosGame::play(Random& random) {
    Sample sample;
    for (int i = 0; i < system_.limit; ++i) {
        sample.lastFunction = chooseFunction(random);
        sample.point = system_.functions[sample.lastFunction](sample.point);
    }
    return sample;
}

}  // namespace lab11::ifs
