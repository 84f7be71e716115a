// Draws the studio's model at its stage: as plain points, lines and faces, or lit.
#pragma once

#include <map>

#include "image/annotations.hpp"
#include "render/renderer.hpp"

#include "model.hpp"
#include "normal_lines.hpp"

namespace studio {

/// With its margins. Two methods side by side share the rest of the picture.
inline constexpr int sidePanelWidth = 316;

/// The message, and the names of the methods that are side by side.
irg::Annotations annotationsOf(const Model& model, irg::Size size);

/// Needs a current OpenGL context for all its life.
class Display {
public:
    explicit Display(irg::render::Antialiasing antialiasing) : renderer_(antialiasing) {}

    void draw(const Model& model, irg::Size size);

private:
    enum class Mark { Points, Edges, Faces, FaceNormals, AveragedNormals };

    void drawUnlit(const Model& model);
    void drawMarks(Mark mark, const glm::mat4& toClip);

    irg::render::Renderer renderer_;
    std::map<bool, irg::render::Shader> shaders_;  ///< by whether they draw normals
    NormalLines normals_;
};

}  // namespace studio
