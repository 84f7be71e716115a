#include "object_model.hpp"

#include <glm/common.hpp>

#include <algorithm>

#include "linalg/to_glm.hpp"
#include "text/format.hpp"

namespace irg {

double Bounds::largestSpan() const {
    const glm::dvec3 span = most - least;
    return std::max({span.x, span.y, span.z});
}

std::string ObjectModel::dumpToOBJ() const {
    std::string text;
    for (const Vertex3D& vertex : vertexes) {
        const glm::dvec3 p = vertex.position + 0.0;  // adding 0 turns -0 into 0
        text += "v " + formatExact(p.x) + " " + formatExact(p.y) + " " + formatExact(p.z) + "\n";
    }
    for (const Face3D& face : faces) {
        text += "f";
        for (const std::uint32_t index : face.indexes) {
            text += " " + std::to_string(index + 1);
        }
        text += "\n";
    }
    return text;
}

Bounds ObjectModel::bounds() const {
    if (vertexes.empty()) {
        return {};
    }
    Bounds box{vertexes.front().position, vertexes.front().position};
    for (const Vertex3D& vertex : vertexes) {
        box.least = glm::min(box.least, vertex.position);
        box.most = glm::max(box.most, vertex.position);
    }
    return box;
}

glm::dvec3 ObjectModel::centerOf(const Face3D& face) const {
    const auto [v0, v1, v2] = cornersOf(face);
    return (v0 + v1 + v2) / 3.0;
}

void ObjectModel::normalize() {
    const Bounds box = bounds();
    const glm::dvec3 center = box.center();
    const double m = box.largestSpan() > 0 ? box.largestSpan() : 1;  // a lone point only moves
    for (Vertex3D& vertex : vertexes) {
        vertex.position -= center;
        vertex.position = vertex.position * 2.0 / m;
        vertex.position = glm::clamp(vertex.position, -1.0, 1.0);  // rounding can overshoot
    }
    computePlanes();
}

void ObjectModel::computePlanes() {
    for (Face3D& face : faces) {
        const auto [v0, v1, v2] = cornersOf(face);
        face.plane = Plane::through(v0, v1, v2);
    }
}

void ObjectModel::computeVertexNormals() {
    for (Vertex3D& vertex : vertexes) {
        vertex.normal = glm::dvec3(0);
    }
    for (const Face3D& face : faces) {
        const glm::dvec3 normal = unitOrZero(face.plane.normal);
        for (const std::uint32_t index : face.indexes) {
            vertexes[index].normal += normal;
        }
    }
    for (Vertex3D& vertex : vertexes) {
        vertex.normal = unitOrZero(vertex.normal);  // the sum points the same way as the mean
    }
}

void ObjectModel::determineFaceVisibilities1(const IVector& eye) {
    const glm::dvec3 position = toGlm<3>(eye);
    for (Face3D& face : faces) {
        const double a = face.plane.normal.x;
        const double b = face.plane.normal.y;
        const double c = face.plane.normal.z;
        const double d = face.plane.d;
        face.visible = a * position.x + b * position.y + c * position.z + d > 0;
    }
}

void ObjectModel::determineFaceVisibilities2(const IVector& eye) {
    const glm::dvec3 position = toGlm<3>(eye);
    for (Face3D& face : faces) {
        const glm::dvec3 c = centerOf(face);
        const glm::dvec3 e = position - c;
        const glm::dvec3 n = face.plane.normal;
        face.visible = glm::dot(n, e) > 0;
    }
}

}  // namespace irg
