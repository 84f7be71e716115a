// Points coloured by the function that moved them last. Each colour is then one function's copy of
// the whole fractal.
#pragma once

#include <array>
#include <string_view>

#include "../system.hpp"
#include "image/color.hpp"
#include "sketch/sketch.hpp"

namespace lab11::ifs {

struct Ink {
    std::string_view name;
    irg::Color color;
};

/// For the table's rows in order; a ninth row starts again.
inline constexpr std::array<Ink, 8> inks{{
    {"red", {214, 40, 40}},
    {"green", {30, 140, 60}},
    {"blue", {30, 100, 220}},
    {"orange", {240, 140, 0}},
    {"purple", {140, 60, 190}},
    {"teal", {0, 160, 170}},
    {"pink", {235, 100, 170}},
    {"brown", {125, 80, 40}},
}};

/// The table of functions, with each one's colour.
void addTable(irg::Sketch& sketch, const System& system);

}  // namespace lab11::ifs
