// What the studio shows of a scene. A scene's file keeps it under the key "studio".
#pragma once

#include <optional>

#include "render/scene/scene.hpp"

namespace studio {

using irg::render::Shading;

enum class Stage {
    Vertices,
    Triangles,
    Filled,
    FilledWithEdges,
    AllNormals,
    AveragedNormals,
    Shaded,
    Textured
};

struct State {
    Stage stage = Stage::Textured;
    Shading shading = Shading::Phong;
    std::optional<Shading> comparedWith;
    bool showsPanels = true;
    bool hasShadowsWhenShaded = false;  ///< the textured stage always has them
};

/// `scene` was read from `file`. Throws InputError.
State readState(const irg::TextFile& file, const irg::render::Scene& scene);
irg::render::Json toJson(const State& state);

}  // namespace studio
