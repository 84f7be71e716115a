#include "rewriting.hpp"

namespace lab11::lsystem {

std::string rewrite(const std::string& word, const Rules& rules) {
    std::string next;
    for (const char symbol : word) {
        if (rules.contains(symbol)) {
            next += rules.at(symbol);
        } else {
            next += symbol;
        }
    }
    return next;
}

std::string generate(const System& system) {
    std::string word = system.axiom;
    for (int generation = 1; generation <= system.depth; ++generation) {
        word = rewrite(word, system.rules);
    }
    return word;
}

}  // namespace lab11::lsystem
