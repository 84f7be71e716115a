// The numbers whose signs the three algorithms look at.
#pragma once

#include "../model.hpp"
#include "sketch/sketch.hpp"

namespace lab07 {

/// All three are positive for a front face.
struct FaceTests {
    double planeValue = 0;  ///< algorithm 1: the plane's equation at the eye
    double product = 0;     ///< algorithm 2: n·e
    double cosine = 0;      ///< of the angle between n and e
    double area = 0;        ///< algorithm 3: of the projection, positive if anticlockwise
};

FaceTests testsOf(const irg::ObjectModel& body, const irg::Face3D& face, const irg::Camera& camera);

/// A table of them, and the working for the face that the counter stands for.
irg::Sketch sketchFaceTests(const Model& model, irg::Size picture, int counter);

}  // namespace lab07
