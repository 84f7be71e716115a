#include "bodies.hpp"

#include <glm/trigonometric.hpp>

#include <cmath>

namespace learn {

using namespace irg;

ObjectModel wedge() {
    return placed(
        {.vertexes = {{{-1, -0.8, -0.9}}, {{1, -0.6, -1}}, {{0.2, 1, -0.1}}, {{-0.1, -0.5, 1}}},
         .faces = {{{0, 2, 1}}, {{0, 1, 3}}, {{1, 2, 3}}, {{0, 3, 2}}}},
        glm::dvec3(1));
}

ObjectModel cube() {
    // clang-format off
    return placed({.vertexes = {{{0, 0, 0}}, {{0, 0, 1}}, {{1, 0, 0}}, {{1, 0, 1}},
                                {{1, 1, 0}}, {{1, 1, 1}}, {{0, 1, 0}}, {{0, 1, 1}}},
                   .faces = {{{0, 2, 1}}, {{2, 3, 1}}, {{2, 4, 3}}, {{4, 5, 3}},
                             {{4, 6, 5}}, {{6, 7, 5}}, {{6, 0, 7}}, {{0, 1, 7}},
                             {{0, 4, 2}}, {{0, 6, 4}}, {{1, 3, 5}}, {{1, 5, 7}}}},
                  glm::dvec3(2), glm::dvec3(-1));
    // clang-format on
}

ObjectModel ring() {
    constexpr std::uint32_t along = 24;
    constexpr std::uint32_t around = 12;
    const auto at = [](std::uint32_t i, std::uint32_t j) {
        return i % along * around + j % around;
    };
    ObjectModel body;
    for (std::uint32_t i = 0; i < along; ++i) {
        for (std::uint32_t j = 0; j < around; ++j) {
            const double u = glm::radians(360.0 * i / along);
            const double v = glm::radians(360.0 * j / around);
            const double radius = 1 + 0.4 * std::cos(v);
            body.vertexes.push_back({{radius * std::cos(u), radius * std::sin(u),
                                      0.4 * std::sin(v) + 0.3 * std::sin(2 * u + 1)}});
            body.faces.push_back({{at(i, j), at(i + 1, j), at(i + 1, j + 1)}});
            body.faces.push_back({{at(i, j), at(i + 1, j + 1), at(i, j + 1)}});
        }
    }
    return placed(body, glm::dvec3(1));
}

ObjectModel placed(ObjectModel body, glm::dvec3 scale, glm::dvec3 shift) {
    for (Vertex3D& vertex : body.vertexes) {
        vertex.position = scale * vertex.position + shift;
    }
    for (Face3D& face : body.faces) {
        const auto [a, b, c] = body.cornersOf(face);
        face.plane = Plane::through(a, b, c);
    }
    return body;
}

ObjectModel seenFrom(glm::dvec3 eye, ObjectModel body) {
    for (Face3D& face : body.faces) {
        face.visible = face.plane.valueAt(eye) > 0;
    }
    return body;
}

std::vector<glm::dvec3> verticesOf(const ObjectModel& body) {
    std::vector<glm::dvec3> positions;
    for (const Vertex3D& vertex : body.vertexes) {
        positions.push_back(vertex.position);
    }
    return positions;
}

}  // namespace learn
