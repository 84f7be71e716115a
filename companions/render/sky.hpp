// What is drawn after the surfaces: the skybox where nothing else is, and the lamps' halos.
#pragma once

#include <optional>

#include "frame.hpp"

namespace irg::render {

class Sky {
public:
    void draw(const Frame& frame);

private:
    void drawSkybox(const Frame& frame);
    void drawHalo(const Frame& frame, const Lamp& lamp);

    std::shared_ptr<const Skybox> faces_;
    GlObject cube_;
    std::optional<Shader> skyShader_;
    std::optional<Shader> haloShader_;
    BareVertices vertices_;
};

}  // namespace irg::render
