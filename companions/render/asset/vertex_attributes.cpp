#include "vertex_attributes.hpp"

#include <bit>
#include <unordered_map>

#include "mesh/object_model.hpp"
#include "mesh/two_sided.hpp"
#include "render/scene/camera.hpp"

namespace irg::render {
namespace {

constexpr std::uint32_t unset = ~std::uint32_t{0};

/// Gives equal positions one vertex of a body. A hash table finds each in constant time, where
/// comparing every vertex with every other would take quadratic time.
class Welder {
public:
    Welder(ObjectModel& body, std::size_t most)
        : body_(body), slots_(std::bit_ceil(2 * most), unset) {}

    std::uint32_t indexOf(const glm::vec3& position) {
        std::uint64_t hash = 0;
        for (int axis = 0; axis < 3; ++axis) {
            hash = mixedIn(hash, position[axis]);
        }
        for (;; ++hash) {
            std::uint32_t& slot = slots_[hash & (slots_.size() - 1)];
            if (slot == unset) {
                slot = static_cast<std::uint32_t>(body_.vertexes.size());
                body_.vertexes.push_back({.position = position});
            }
            if (body_.vertexes[slot].position == glm::dvec3(position)) {
                return slot;
            }
        }
    }

private:
    ObjectModel& body_;
    std::vector<std::uint32_t> slots_;
};

/// `welded` has the body's vertex for each of the mesh's. Where the body's has been split since,
/// so is the mesh's.
void takeNormals(Mesh& mesh, std::vector<std::uint32_t> welded, const ObjectModel& body,
                 std::size_t firstFace) {
    std::unordered_map<std::uint64_t, std::uint32_t> copies;
    for (std::size_t i = 0; i < 3 * mesh.triangles.size(); ++i) {
        std::uint32_t& index = mesh.triangles[i / 3][i % 3];
        const std::uint32_t inBody = body.faces[firstFace + i / 3].indexes[i % 3];
        if (inBody != welded[index]) {
            const auto [copy, isNew] = copies.try_emplace(
                std::uint64_t{index} << 32 | inBody, static_cast<std::uint32_t>(welded.size()));
            if (isNew) {
                mesh.vertices.push_back(Vertex(mesh.vertices[index]));
                welded.push_back(inBody);
            }
            index = copy->second;
        }
    }
    for (std::size_t i = 0; i < welded.size(); ++i) {
        Vertex& vertex = mesh.vertices[i];
        const glm::vec3 mean = body.vertexes[welded[i]].normal;  // 0 if no face there has an area
        const glm::vec3 fallback =
            vertex.normal != glm::vec3(0) ? vertex.normal : glm::vec3(0, 1, 0);
        vertex.averagedNormal = mean != glm::vec3(0) ? mean : fallback;
        vertex.normal = vertex.normal != glm::vec3(0) ? vertex.normal : vertex.averagedNormal;
    }
}

}  // namespace

glm::vec3 faceNormal(const Mesh& mesh, const Triangle& triangle) {
    const glm::dvec3 normal =
        Plane::through(mesh.vertices[triangle[0]].position, mesh.vertices[triangle[1]].position,
                       mesh.vertices[triangle[2]].position)
            .normal;
    return normal != glm::dvec3(0) ? glm::normalize(normal) : normal;
}

std::vector<bool> averageNormals(std::span<Mesh> meshes) {
    std::size_t vertexCount = 0;
    std::size_t triangleCount = 0;
    for (const Mesh& mesh : meshes) {
        vertexCount += mesh.vertices.size();
        triangleCount += mesh.triangles.size();
    }
    ObjectModel body;
    body.vertexes.reserve(vertexCount);
    body.faces.reserve(triangleCount);
    Welder welder(body, vertexCount);
    std::vector<std::uint32_t> welded;
    for (const Mesh& mesh : meshes) {
        const std::size_t first = welded.size();
        for (const Vertex& vertex : mesh.vertices) {
            welded.push_back(welder.indexOf(vertex.position));
        }
        for (const auto& [a, b, c] : mesh.triangles) {
            body.faces.push_back({{welded[first + a], welded[first + b], welded[first + c]}});
        }
    }
    body.computePlanes();
    std::vector<bool> isSide = separateSides(body);
    body.computeVertexNormals();

    std::size_t firstVertex = 0;
    std::size_t firstFace = 0;
    for (Mesh& mesh : meshes) {
        const auto own = std::span(welded).subspan(firstVertex, mesh.vertices.size());
        firstVertex += own.size();
        takeNormals(mesh, {own.begin(), own.end()}, body, firstFace);
        firstFace += mesh.triangles.size();
    }
    return isSide;
}

void projectTextureCoordinates(Mesh& mesh, const Box& bounds) {
    const float side = (bounds.most - bounds.least)[bounds.longestAxis()];
    std::vector<Vertex> projected;
    std::vector<Triangle> copies(mesh.vertices.size(), {unset, unset, unset});  // one for each axis
    for (Triangle& triangle : mesh.triangles) {
        const glm::vec3 normal = faceNormal(mesh, triangle);
        const int axis = Box{glm::vec3(0), glm::abs(normal)}.longestAxis();
        for (std::uint32_t& index : triangle) {
            std::uint32_t& copy = copies[index].at(axis);
            if (copy == unset) {
                copy = static_cast<std::uint32_t>(projected.size());
                Vertex& vertex = projected.emplace_back(mesh.vertices[index]);
                const glm::vec3 p = (vertex.position - bounds.least) / side;
                vertex.setAllUvs({axis == 0 ? 1 - p.z : p.x, axis == 1 ? 1 - p.z : p.y});
            }
            index = copy;
        }
    }
    mesh.vertices = std::move(projected);
}

void computeTangents(Mesh& mesh) {
    std::vector<glm::dvec3> alongU(mesh.vertices.size(), glm::dvec3(0));
    std::vector<glm::dvec3> alongV = alongU;
    for (const Triangle& triangle : mesh.triangles) {
        // Each edge is e = Δu · T + Δv · B. Two edges give T and B, by Cramer's rule.
        const Vertex& origin = mesh.vertices[triangle[0]];
        const glm::dvec3 e1 = mesh.vertices[triangle[1]].position - origin.position;
        const glm::dvec3 e2 = mesh.vertices[triangle[2]].position - origin.position;
        const glm::dvec2 d1 = mesh.vertices[triangle[1]].normalUv() - origin.normalUv();
        const glm::dvec2 d2 = mesh.vertices[triangle[2]].normalUv() - origin.normalUv();
        const double sign = glm::sign(d1.x * d2.y - d2.x * d1.y);
        for (const std::uint32_t index : triangle) {
            alongU[index] += sign * (d2.y * e1 - d1.y * e2);
            alongV[index] += sign * (d1.x * e2 - d2.x * e1);
        }
    }
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        const glm::dvec3 normal = mesh.vertices[i].normal;
        glm::dvec3 tangent = unitOrZero(alongU[i] - normal * glm::dot(normal, alongU[i]));
        if (tangent == glm::dvec3(0)) {  // any direction along the surface will do
            tangent = glm::transpose(lookAlong(glm::vec3(0), normal))[0];
        }
        const bool isMirrored = glm::dot(glm::cross(normal, tangent), alongV[i]) < 0;
        mesh.vertices[i].tangent = glm::vec4(tangent, isMirrored ? -1 : 1);
    }
}

}  // namespace irg::render
