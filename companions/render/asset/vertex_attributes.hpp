// What shading needs and a file may lack: normals, texture coordinates and tangents.
// Each takes time in proportion to the size of the mesh.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "asset.hpp"

namespace irg::render {

/// One step of a hash by which equal vertices are found. Adding 0 turns -0 into 0.
inline std::uint64_t mixedIn(std::uint64_t hash, float value) {
    hash = (hash ^ std::bit_cast<std::uint32_t>(value + 0.0F)) * 0x9E3779B97F4A7C15;
    return hash ^ hash >> 32;
}

/// Of length 1, or 0 for a triangle with no area.
glm::vec3 faceNormal(const Mesh& mesh, const Triangle& triangle);

/// Averages the normals of the triangles around each position, across all the meshes. A vertex
/// with no normal of its own gets that one. The two sides of a sheet are averaged apart; the result
/// tells for each triangle of each mesh whether it is such a side.
std::vector<bool> averageNormals(std::span<Mesh> meshes);

/// Projects a texture on each triangle along the axis that it faces most, once across `bounds`.
void projectTextureCoordinates(Mesh& mesh, const Box& bounds);

/// Needs the normals and the texture coordinates.
void computeTangents(Mesh& mesh);

}  // namespace irg::render
