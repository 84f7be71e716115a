// The camera tour: the eye runs along one Bézier loop, and looks at a point that runs along
// another.
#pragma once

#include "render/scene/loop.hpp"
#include "render/scene/scene.hpp"

namespace outpost {

class Tour {
public:
    /// A scene with no tour gets a circle around its camera's target.
    explicit Tour(const irg::render::Scene& scene);

    /// `camera`, moved to where the tour is after this time.
    [[nodiscard]] irg::render::Camera cameraAt(double seconds, irg::render::Camera camera) const;

private:
    explicit Tour(const irg::render::Tour& plan);

    irg::render::Loop positions_;
    irg::render::Loop targets_;
    double lapSeconds_;
};

}  // namespace outpost
