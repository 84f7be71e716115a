// The first half of the lesson: each generation replaces every symbol by its rule.
#pragma once

#include <string_view>

#include "system.hpp"

namespace lab11::lsystem {

/// Hands `visit` the symbols that `word` becomes in `depth` generations, in order, for as long as
/// it returns true. The result is never stored, so a word of any length needs no memory.
template <class Visit>
bool rewrite(const System& system, std::string_view word, int depth, Visit&& visit) {
    for (const char symbol : word) {
        const std::optional<std::string>& rule = system.rules[symbol];
        if (!(depth > 0 && rule ? rewrite(system, *rule, depth - 1, visit) : visit(symbol))) {
            return false;
        }
    }
    return true;
}

}  // namespace lab11::lsystem
