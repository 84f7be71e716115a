// A deterministic, context-free L-system (a D0L-system), and what a turtle needs to draw it.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>

namespace lab11::lsystem {

/// Something for each symbol. A symbol is a visible ASCII character.
template <class Value>
struct BySymbol {
    std::array<Value, 128> values{};

    Value& operator[](char symbol) { return values[static_cast<unsigned char>(symbol)]; }
    const Value& operator[](char symbol) const {
        return values[static_cast<unsigned char>(symbol)];
    }

    bool operator==(const BySymbol&) const = default;
};

inline constexpr int greatestDepth = 1000;

struct System {
    std::string axiom;
    BySymbol<std::optional<std::string>> rules;  ///< a symbol without one stays as it is
    int depth = 0;                               ///< the generation that is drawn

    double angle = 0;    ///< of one turn, in degrees
    double heading = 0;  ///< at the start, in degrees anticlockwise from the right
    BySymbol<bool> draws;

    std::string file;  ///< for messages, as is the line of the depth
    std::size_t depthLine = 0;

    bool operator==(const System&) const = default;
};

}  // namespace lab11::lsystem
