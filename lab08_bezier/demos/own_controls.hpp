// The interpolating curve as what it is: the approximating curve of another polygon.
#pragma once

#include "../model.hpp"

#include "figure.hpp"

namespace lab08 {

irg::Sketch sketchOwnControls(const Model& model);

}  // namespace lab08
