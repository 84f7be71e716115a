#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <set>

#include "lab05_objtest/demos/ray_test.hpp"
#include "mesh/obj_reader.hpp"
#include "support/programs.hpp"
#include "support/properties.hpp"

namespace irg::test {
namespace {

using lab05::Relation;
using ::testing::HasSubstr;
using Cell = std::array<int, 3>;

/// The surface of a union of unit cubes, with no vertex shared between faces.
ObjectModel surfaceOf(const std::set<Cell>& cells) {
    const ObjectModel cube = readObj(sourcePath("models/cube.obj"));
    ObjectModel body;
    for (const Cell& cell : cells) {
        for (const Face3D& face : cube.faces) {
            const glm::ivec3 n = face.plane.normal;
            if (cells.contains({cell[0] + n.x, cell[1] + n.y, cell[2] + n.z})) {
                continue;
            }
            const auto first = static_cast<std::uint32_t>(body.vertexes.size());
            for (const glm::dvec3& corner : cube.cornersOf(face)) {
                body.vertexes.push_back({corner + glm::dvec3(cell[0], cell[1], cell[2])});
            }
            body.faces.push_back({{first, first + 1, first + 2}});
        }
    }
    body.computePlanes();
    return body;
}

/// By how many of the eight octants around the point are filled.
Relation relationTo(const std::set<Cell>& cells, const glm::dvec3& point) {
    int filled = 0;
    for (int octant = 0; octant < 8; ++octant) {
        const glm::dvec3 way(octant & 1, (octant >> 1) & 1, octant >> 2);
        const glm::ivec3 cell = glm::floor(point + 0.2 * way - 0.1);
        filled += cells.contains({cell.x, cell.y, cell.z}) ? 1 : 0;
    }
    return filled == 8   ? Relation::Inside
           : filled == 0 ? Relation::Outside
                         : Relation::OnTheSurface;
}

// From a grid of halves, every ray meets edges or vertices, or runs within a face.
RC_GTEST_PROP(Lab05Demos, TheRayIsRightThroughEdgesAndVertices, ()) {
    std::set<Cell> cells;
    for (int i = 0; i < 30; ++i) {
        cells.insert({anyInteger(0, 2), anyInteger(0, 2), anyInteger(0, 2)});
    }
    const ObjectModel body = surfaceOf(cells);
    RC_ASSERT(lab05::isClosed(body));
    for (int i = 0; i < 20; ++i) {
        const glm::dvec3 point =
            glm::dvec3(anyInteger(-1, 6), anyInteger(0, 6), anyInteger(0, 6)) / 2.0;
        RC_ASSERT(lab05::locateByRay(point, body, 1e-6) == relationTo(cells, point));
    }
}

TEST(Lab05Demos, ARayFromOutsideThroughEachVertexOfTheTorusCrossesEvenly) {
    const ObjectModel torus = readObj(sourcePath("models/torus.obj"));
    for (std::size_t i = 0; i < torus.vertexes.size(); i += 3) {
        const glm::dvec3& vertex = torus.vertexes[i].position;
        EXPECT_EQ(lab05::crossingsOfRay({-2, vertex.y, vertex.z}, torus).size() % 2, 0) << i;
    }
}

TEST(Lab05Demos, OnlyTheRayFindsTheInsideOfTheTorus) {
    const Command torus{"lab05_objtest", "torus.obj", "--do", "-0.7 0 0; 0 0 0; 1 0 0"};
    const Outcome byRay = runProgram(torus + Command{"--method", "ray"});
    EXPECT_EQ(byRay.output,
              "(-0.7, 0, 0): inside\n(0, 0, 0): outside\n(1, 0, 0): on the surface\n");
    EXPECT_EQ(byRay.errors, "");
    EXPECT_THAT(runProgram(torus).output, HasSubstr("(-0.7, 0, 0): outside"));
}

TEST(Lab05Demos, ExplainNamesTheDecidingFaces) {
    EXPECT_EQ(runProgram({"lab05_objtest", "--explain"}, "3 0.5 0.5").output,
              "(3, 0.5, 0.5): outside\n"
              "  planes it is above: 2, in: 0, below: 10. It is above:\n"
              "  face 3 (f 3 5 4): 1x + 0y + 0z - 1 = 2\n"
              "  face 4 (f 5 6 4): 1x + 0y + 0z - 1 = 2\n");
    EXPECT_EQ(runProgram({"lab05_objtest", "--explain", "--method", "ray"}, "0.5 0.2 0.2").output,
              "(0.5, 0.2, 0.2): inside\n"
              "  crossings of the ray along +x: 1, which is odd\n"
              "  face 3 (f 3 5 4) at x = 1\n");
}

TEST(Lab05Demos, TheRayMethodWarnsOfAnOpenSurface) {
    const ScratchFolder folder;
    const std::string open = folder.write("open.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    EXPECT_THAT(runProgram({"lab05_objtest", open, "--method", "ray"}).errors,
                HasSubstr("not closed"));
}

}  // namespace
}  // namespace irg::test
