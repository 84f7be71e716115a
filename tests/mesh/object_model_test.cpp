#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <numbers>

#include "files/data_path.hpp"
#include "linalg/vector.hpp"
#include "mesh/obj_reader.hpp"
#include "mesh/two_sided.hpp"

namespace irg::test {
namespace {

ObjectModel shipped(const std::string& name) {
    return readObj(dataPath("models/" + name + ".obj"));
}

TEST(ObjectModel, NormalisesByTheLongestAxis) {
    const ObjectModel original = readObj(TextFile("f", "v 2 10 0\nv 6 10 0\nv 2 12 1\nf 1 2 3"));
    ObjectModel model = original.copy();
    model.normalize();
    EXPECT_EQ(model.dumpToOBJ(), "v -1 -0.5 -0.25\nv 1 -0.5 -0.25\nv -1 0.5 0.25\nf 1 2 3\n");
    EXPECT_EQ(model.faces[0].plane.valueAt({0, 0, 0}), 0);
    EXPECT_EQ(original.vertexes[0].position.y, 10);
}

TEST(ObjectModel, PlanesFollowEquations52And54) {
    const Plane side = shipped("cube").faces[2].plane;  // x = 1
    EXPECT_EQ(side.normal, glm::dvec3(1, 0, 0));
    EXPECT_EQ(side.d, -1);
}

TEST(ObjectModel, AVertexNormalIsTheMeanOfUnitNormals) {
    // A large face toward +z and a small one toward +x count the same.
    ObjectModel model =
        readObj(TextFile("f", "v 0 0 0\nv 9 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 3 4"));
    model.computeVertexNormals();
    EXPECT_LT(glm::distance(model.vertexes[0].normal, glm::dvec3(1, 0, 1) / std::sqrt(2.0)), 1e-15);
}

TEST(ObjectModel, TheStartingEyeSeesTwoSidesOfTheCube) {
    for (const auto method :
         {&ObjectModel::determineFaceVisibilities1, &ObjectModel::determineFaceVisibilities2}) {
        ObjectModel cube = shipped("cube");
        cube.normalize();
        (cube.*method)(Vector(3, 4, 1));  // in the plane z = 1, so that side is edge-on
        std::string visible;
        for (const Face3D& face : cube.faces) {
            visible += face.visible ? '1' : '0';
        }
        EXPECT_EQ(visible, "001111000000");
    }
}

TEST(ObjectModel, DegenerateModelsGiveNoNaN) {
    for (const char* text :
         {"v 1 1 1\nf 1 1 1", "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 9 9 9\nf 1 2 3",
          "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1 3 2", "v 0 0 0\nv 1e-320 0 0\nf 1 2 1"}) {
        ObjectModel model = readObj(TextFile("f", text));
        model.normalize();
        model.computeVertexNormals();
        for (const Vertex3D& vertex : model.vertexes) {
            EXPECT_TRUE(std::isfinite(glm::length(vertex.position) + glm::length(vertex.normal)))
                << text;
        }
    }
}

double volumeOf(const ObjectModel& model) {
    double volume = 0;
    for (const Face3D& face : model.faces) {
        volume -= face.plane.d / 6;
    }
    return volume;
}

TEST(ShippedBodies, AreClosedAndFaceOutward) {
    const std::map<std::string, int> eulerNumbers{
        {"cube", 2}, {"tetrahedron", 2}, {"sphere", 2}, {"torus", 0}, {"teddy", 2}};
    for (const auto& [name, euler] : eulerNumbers) {
        const ObjectModel model = shipped(name);
        std::map<std::pair<std::uint32_t, std::uint32_t>, int> edges;
        for (const Face3D& face : model.faces) {
            for (std::size_t i = 0; i < 3; ++i) {
                ++edges[{face.indexes[i], face.indexes[(i + 1) % 3]}];
            }
        }
        for (const auto& [edge, uses] : edges) {
            ASSERT_TRUE(uses == 1 && edges.contains({edge.second, edge.first})) << name;
        }
        EXPECT_EQ(model.vertexes.size() + model.faces.size() - edges.size() / 2, euler) << name;
        EXPECT_GT(volumeOf(model), 0) << name;
    }
    constexpr double pi = std::numbers::pi;
    EXPECT_NEAR(volumeOf(shipped("tetrahedron")), 8.0 / 3, 1e-9);
    EXPECT_NEAR(volumeOf(shipped("sphere")), 4 * pi / 3, 0.05);
    EXPECT_NEAR(volumeOf(shipped("torus")), 2 * pi * pi * 0.7 * 0.3 * 0.3, 0.05);
}

TEST(TwoSided, EachSideHasTheNormalsOfOneWinding) {
    ObjectModel open = shipped("cube");
    open.faces.resize(4);
    for (ObjectModel one : {shipped("cube"), shipped("tetrahedron"), shipped("torus"), open}) {
        ObjectModel both = one;
        for (const Face3D& face : one.faces) {
            both.faces.push_back({{face.indexes[2], face.indexes[1], face.indexes[0]}});
        }
        both.computePlanes();
        EXPECT_EQ(separateSides(one), std::vector(one.faces.size(), false));
        EXPECT_EQ(separateSides(both), std::vector(both.faces.size(), true));
        const auto normalAt = [](const ObjectModel& body, std::size_t face, std::size_t corner) {
            return body.vertexes[body.faces[face].indexes.at(corner)].normal;
        };
        one.computeVertexNormals();
        both.computeVertexNormals();
        for (std::size_t i = 0; i < 3 * one.faces.size(); ++i) {
            const glm::dvec3 front = normalAt(both, i / 3, i % 3);
            ASSERT_LT(glm::length(front + normalAt(both, one.faces.size() + i / 3, 2 - i % 3)),
                      1e-9);
            ASSERT_LT(glm::distance(front, normalAt(one, i / 3, i % 3)), 1e-9) << one.faces.size();
        }
    }
}

TEST(TwoSided, TheSidesMayBeCutIntoDifferentTriangles) {
    ObjectModel bent = readObj(TextFile("f",
                                        "v 0 0 0\nv 1 0 0\nv 2 0 .1\nv 0 1 .1\nv 1 1 0\nv 2 1 0\n"
                                        "f 1 2 5 4\nf 4 5 2 1\nf 5 6 3 2\nf 2 3 6 5\n"));
    separateSides(bent);
    bent.computeVertexNormals();
    for (const Face3D& face : bent.faces) {
        for (const std::uint32_t index : face.indexes) {
            EXPECT_GT(glm::dot(bent.vertexes[index].normal, unitOrZero(face.plane.normal)), 0.98);
        }
    }
}

TEST(TwoSided, ABladeAndANeedleKeepTheManualsNormals) {
    for (const char* tip : {"v .3 .3 .05\n", "v .3 .3 900\n"}) {
        ObjectModel body = readObj(TextFile("f", std::string("v 0 0 0\nv 1 0 0\nv 0 1 0\n") + tip +
                                                     "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4"));
        separateSides(body);
        EXPECT_EQ(body.vertexes.size(), 4) << tip;
    }
}

TEST(TwoSided, FacesThatAreWoundTheWrongWayAreNoSecondSide) {
    ObjectModel body = shipped("sphere");
    for (std::size_t i = 0; i < body.faces.size(); i += 2) {
        std::swap(body.faces[i].indexes[0], body.faces[i].indexes[1]);
    }
    body.computePlanes();
    EXPECT_EQ(separateSides(body), std::vector(body.faces.size(), false));
}

}  // namespace
}  // namespace irg::test
