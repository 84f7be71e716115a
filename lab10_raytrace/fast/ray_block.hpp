// Rays and their hits in plain arrays, as they pass between the vector code and Embree.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace lab10::fast {

inline constexpr std::size_t mostLanes = 16;

using Row = std::array<float, mostLanes>;
using Row3 = std::array<Row, 3>;
using IntRow = std::array<std::int32_t, mostLanes>;

/// Without AVX-512 Embree looks at every lane, so one that is not active must hold finite numbers
/// and a negative `far`.
struct alignas(64) RayBlock {
    Row3 start{};
    Row3 d{};
    Row far{-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1};  ///< how far to look
    IntRow isActive{};                                                        ///< -1 or 0
};

/// Where rays meet triangles. Lanes that meet something else are not touched.
struct alignas(64) MeshHits {
    IntRow isMesh;  ///< -1 or 0, in every lane
    Row3 point;
    Row3 faceNormal;
    Row3 normal;
    Row3 shadowRayStart;
};

}  // namespace lab10::fast
