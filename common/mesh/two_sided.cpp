#include "two_sided.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <tuple>

namespace irg {
namespace {

struct Corner {
    std::uint32_t vertex;
    std::uint32_t next;  ///< the face's other two vertices
    std::uint32_t previous;
    std::uint32_t face;
};

/// The corners at one vertex, in the order of `next`.
using Fan = std::span<const Corner>;

/// Sorted. They are at the few vertices where two faces look opposite ways.
std::vector<Corner> suspectCorners(const ObjectModel& body) {
    std::vector<const Plane*> first(body.vertexes.size());
    std::vector<bool> isSuspect(body.vertexes.size());
    bool hasAny = false;
    for (const Face3D& face : body.faces) {
        for (const std::uint32_t vertex : face.indexes) {
            if (first[vertex] == nullptr) {
                first[vertex] = face.plane.normal != glm::dvec3(0) ? &face.plane : nullptr;
            } else if (glm::dot(first[vertex]->normal, face.plane.normal) < 0) {
                isSuspect[vertex] = hasAny = true;
            }
        }
    }
    std::vector<Corner> corners;
    for (std::uint32_t face = 0; hasAny && face < body.faces.size(); ++face) {
        const auto& indexes = body.faces[face].indexes;
        for (std::size_t i = 0; i < 3; ++i) {
            if (isSuspect[indexes[i]] && body.faces[face].plane.normal != glm::dvec3(0)) {
                corners.push_back({indexes[i], indexes[(i + 1) % 3], indexes[(i + 2) % 3], face});
            }
        }
    }
    std::ranges::sort(corners, {},
                      [](const Corner& c) { return std::tuple(c.vertex, c.next, c.face); });
    return corners;
}

glm::dvec3 normalAt(const Corner& corner, const ObjectModel& body) {
    return unitOrZero(body.faces[corner.face].plane.normal);
}

/// 1 if the faces lie in one plane and look one way, and 0 if their normals cancel. Each counts by
/// its angle, since the two sides of a polygon may have been cut into different triangles.
double agreementOf(Fan fan, const ObjectModel& body) {
    glm::dvec3 sum(0);
    double angles = 0;
    for (const Corner& corner : fan) {
        const glm::dvec3 at = body.vertexes[corner.vertex].position;
        const double angle = std::atan2(glm::length(body.faces[corner.face].plane.normal),
                                        glm::dot(body.vertexes[corner.next].position - at,
                                                 body.vertexes[corner.previous].position - at));
        sum += angle * normalAt(corner, body);
        angles += angle;
    }
    return glm::length(sum) / angles;
}

/// Whether each edge is run along as often one way as the other. Where some faces of a single
/// surface are merely wound the wrong way, normals cancel too, but this does not hold.
bool isBalanced(Fan fan) {
    std::vector<std::uint32_t> previous(fan.size());
    std::ranges::transform(fan, previous.begin(), &Corner::previous);
    std::ranges::sort(previous);
    return std::ranges::equal(previous, fan, {}, {}, &Corner::next);
}

/// For each corner, the first of those on its side. A side goes on across an edge, but does not
/// fold back on itself.
std::vector<std::size_t> sidesOf(Fan fan, const ObjectModel& body) {
    constexpr std::size_t mostFacesAtAnEdge = 16;
    std::vector<std::size_t> sides(fan.size());
    std::iota(sides.begin(), sides.end(), 0);
    const auto sideOf = [&](std::size_t i) {
        while (sides[i] != i) {
            i = sides[i] = sides[sides[i]];
        }
        return i;
    };
    for (std::size_t i = 0; i < fan.size(); ++i) {
        const std::size_t start =
            std::ranges::lower_bound(fan, fan[i].previous, {}, &Corner::next) - fan.begin();
        const std::size_t end = std::min(start + mostFacesAtAnEdge, fan.size());
        for (std::size_t j = start; j < end && fan[j].next == fan[i].previous; ++j) {
            if (glm::dot(normalAt(fan[i], body), normalAt(fan[j], body)) > -0.9) {
                const std::size_t one = sideOf(i);
                const std::size_t other = sideOf(j);
                sides[std::max(one, other)] = std::min(one, other);
            }
        }
    }
    for (std::size_t i = 0; i < fan.size(); ++i) {
        sides[i] = sideOf(i);
    }
    return sides;
}

/// The first side keeps the vertex. False if there is no other.
bool split(Fan fan, ObjectModel& body) {
    const std::size_t countBefore = body.vertexes.size();
    const std::vector<std::size_t> sides = sidesOf(fan, body);
    std::vector<std::uint32_t> vertexOfSide(fan.size(), fan[0].vertex);
    for (std::size_t i = 1; i < fan.size(); ++i) {
        if (sides[i] == i) {
            vertexOfSide[i] = static_cast<std::uint32_t>(body.vertexes.size());
            body.vertexes.push_back(Vertex3D(body.vertexes[fan[0].vertex]));
        }
        std::ranges::replace(body.faces[fan[i].face].indexes, fan[0].vertex,
                             vertexOfSide[sides[i]]);
    }
    return body.vertexes.size() > countBefore;
}

}  // namespace

std::vector<bool> separateSides(ObjectModel& body) {
    const std::vector<Corner> corners = suspectCorners(body);
    std::vector<std::pair<Fan, double>> fans;
    // The sides of a bent polygon cancel only roughly, as those of a blade do. But in a solid body
    // no two faces run along an edge in the same direction.
    constexpr double roughly = 0.3;
    double limit = 0.01;
    for (auto start = corners.begin(); start != corners.end();) {
        const Fan fan(start, std::find_if(start, corners.end(), [&](const Corner& corner) {
                          return corner.vertex != start->vertex;
                      }));
        start += std::ssize(fan);
        if (const double agreement = agreementOf(fan, body);
            agreement < roughly && isBalanced(fan)) {
            fans.emplace_back(fan, agreement);
            limit =
                std::ranges::adjacent_find(fan, {}, &Corner::next) != fan.end() ? roughly : limit;
        }
    }
    std::vector<bool> isSide(body.faces.size());
    for (const auto& [fan, agreement] : fans) {
        if (agreement < limit && split(fan, body)) {
            for (const Corner& corner : fan) {
                isSide[corner.face] = true;
            }
        }
    }
    return isSide;
}

}  // namespace irg
