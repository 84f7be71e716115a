#include "model.hpp"

#include <algorithm>

#include "rewriting.hpp"

namespace lab11::lsystem {

bool Model::showGeneration(int depth) {
    std::size_t longestRule = 1;
    for (const auto& [symbol, word] : system.rules) {
        longestRule = std::max(longestRule, word.size());
    }
    std::string word = system.axiom;
    for (int generation = 1; generation <= depth; ++generation) {
        if (word.size() * longestRule > 10'000'000) {
            return false;
        }
        word = rewrite(word, system.rules);
    }
    system.depth = std::max(depth, 0);
    return true;
}

}  // namespace lab11::lsystem
