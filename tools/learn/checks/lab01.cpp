// Week 1, the uses of the library. Each input is made from its answer, or is the manual's.
#include "lab01_math/barycentric.hpp"
#include "lab01_math/linear_system.hpp"
#include "lab01_math/reflection.hpp"
#include "linalg/linalg.hpp"

#include "bodies.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using V = glm::dvec3;
using Corners = glm::dmat3;

/// None is parallel to the z axis. The first is the manual's, and the third runs clockwise.
const std::vector<Corners> triangles{{V(1, 0, 0), V(5, 0, 0), V(3, 8, 0)},
                                     {V(1.5, -2, 4), V(5, 1.25, -1), V(-2, 3, 2.5)},
                                     {V(496, 210, 70), V(342, 56, -30), V(146, 205, 10)},
                                     {V(0.01, 0.02, 1), V(0.02, 0.025, 1), V(0.015, 0.04, 1.01)}};

void checkWeights(Vector (*find)(const lab01::Triangle&, const IVector&), const Corners& corners,
                  double height = 0) {
    const V a = corners[0];
    const V b = corners[1];
    const V c = corners[2];
    for (const V t : {V(0.25, 0.25, 0.5), V(0.5, 0.3, 0.2), V(0, 0.4, 0.6), V(0, 1, 0),
                      V(-0.5, 1, 0.5), V(0.7, -0.2, 0.5), V(0.6, 0.7, -0.3), V(2, -0.25, -0.75)}) {
        const V point = corners * t + height * glm::normalize(glm::cross(b - a, c - a));
        given("A = {}, B = {}, C = {} and T = {}{}", a, b, c, point,
              height == 0 ? " " : ", which is off their plane and counts as its projection");
        expect("the coordinates", find({vectorOf(a), vectorOf(b), vectorOf(c)}, vectorOf(point)), t,
               {{glm::abs(t), "T is outside, so an area must count as negative."}});
    }
}

void byAreas() {
    for (const Corners& corners : triangles) {
        checkWeights(lab01::barycentricByAreas, corners);
    }
    checkWeights(lab01::barycentricByAreas, {V(2, 0, 0), V(2, 3, 1), V(2, -1, 4)});
    checkWeights(lab01::barycentricByAreas, triangles[1], 1.5);
}

void bySystem() {
    for (const Corners& corners : triangles) {
        checkWeights(lab01::barycentricBySystem, corners);
    }
}

void linearSystem() {
    for (const auto& [a, r, v] :
         {std::tuple(Rows{{3, 5}, {2, 10}}, Vector(2, 8), Vector(-1, 1)),
          {Rows{{1, 1, 1}, {-1, -2, 1}, {2, 1, 3}}, Vector(6, -2, 13), Vector(1, 2, 3)},
          {Rows{{4}}, Vector(-1), Vector(-0.25)},
          {Rows{{0, 2, 0, 1}, {1, 0, 3, 0}, {0, 1, 0, 4}, {2, 0, 1, 0}}, Vector(-1, 8, 6.5, 3.5),
           Vector(0.5, -1.5, 2.5, 2)}}) {
        given("r = {} and A = {}", r, a);
        expect("the solution", lab01::solve(Matrix(a), r), v);
    }
    const Matrix singular{{1, 2}, {2, 4}};
    given("r = (3, 5) and A = {}", singular);
    expectThrow<SingularMatrixException>("irg::SingularMatrixException",
                                         [&] { return lab01::solve(singular, Vector(3, 5)); });
}

void manualsDemonstration() {
    given("the first task of section 1.3, which uses the whole library");
    const Vector v1 = Vector(2, 3, -4).nAdd(Vector(-1, 4, -3));
    const Vector v2 = v1.nVectorProduct(Vector(2, 2, 4));
    expectOr("s", v1.scalarProduct(Vector(-1, 4, -3)), 48, wholeWeek);
    expectOr("v3", v2.nNormalize(), glm::normalize(V(42, -18, -12)), wholeWeek);
    expectOr("v4", v2.nScalarMultiply(-1), V(-42, 18, 12), wholeWeek);
    const Matrix a{{1, 2, 3}, {2, 1, 3}, {4, 5, 1}};
    const Matrix b{{-1, 2, -3}, {5, -2, 7}, {-4, -1, 3}};
    expectOr("M1", a.nAdd(b), Rows{{0, 4, 0}, {7, -1, 10}, {0, 4, 4}}, wholeWeek);
    expectOr("M2", a.nMultiply(b.nTranspose(true)), Rows{{-6, 22, 3}, {-9, 29, 0}, {3, 17, -18}},
             wholeWeek);
    const Matrix c{{-24, 18, 5}, {20, -15, -4}, {-5, 4, 1}};
    const Matrix d{{1, 2, 3}, {0, 1, 4}, {5, 6, 0}};
    expectOr("M3", c.nInvert().nMultiply(d.nInvert()), Rows{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
             wholeWeek);
}

void reflection() {
    for (const auto& [m, axis, r] :
         {std::tuple(Vector(1, 1), Vector(0, 1), Vector(-1, 1)),
          {Vector(1, 2, 3), Vector(0, 5, 5), Vector(-1, 3, 2)},
          {Vector(-2.5, 0.5), Vector(0.3, 0.4), Vector(1.18, -2.26)},
          {Vector(1, 2, 3, 4.5), Vector(-1, -1, -1, -1), Vector(4.25, 3.25, 2.25, 0.75)}}) {
        given("m = {} and the axis {}", m, axis);
        expect("r", lab01::reflect(m, axis), r,
               {{Vector(-1, 248, 247), "Bring the axis to length 1 first."}});
    }
    onceAllIsWritten(manualsDemonstration);
}

[[maybe_unused]] const bool isAdded = addChecks({{"barycentric", byAreas},
                                                 {"linear-system", linearSystem},
                                                 {"barycentric-system", bySystem},
                                                 {"reflect-vector", reflection}});

}  // namespace
}  // namespace learn
