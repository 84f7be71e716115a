#include "viewer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "../reader/reader.hpp"

#include "survey.hpp"

namespace lab11::ifs {
namespace {

constexpr std::array<std::string_view, 7> shipped{
    "fern.txt",   "sierpinski-triangle.txt", "sierpinski-carpet.txt",
    "dragon.txt", "koch-curve.txt",          "tree.txt",
    "spiral.txt"};

}  // namespace

Placement Scene::placement() const {
    return fitsWindow() ? fitted(boundsOf(system), size) : system.placement;
}

void Viewer::open(const std::filesystem::path& file, const std::string& entry) {
    gallery = Gallery<System>::open("models/ifs", shipped, file, entry, readEntries);
    browse(0);
}

void Viewer::browse(int step) {
    gallery.browse(step);
    scene.system = gallery.current();
    scene.system.pointsNumber = pointsNumber.value_or(scene.system.pointsNumber);
    scene.system.limit = limit.value_or(scene.system.limit);
}

void Viewer::changeLimit(int step) {
    scene.system.limit = std::clamp(scene.system.limit + step, 1, highestLimit);
}

std::string Viewer::modes() const {
    return fmt::format("{}, {} points, limit {}{}", gallery.title(), scene.system.pointsNumber,
                       scene.system.limit, scene.fitsWindow() ? ", fitted" : "");
}

}  // namespace lab11::ifs
