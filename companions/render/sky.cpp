#include "sky.hpp"

namespace irg::render {

void Sky::draw(const Frame& frame) {
    glPushAttrib(GL_DEPTH_BUFFER_BIT | GL_COLOR_BUFFER_BIT);
    glDepthMask(GL_FALSE);
    glDepthFunc(GL_LEQUAL);
    if (frame.world.skybox()) {
        drawSkybox(frame);
    }
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (const Lamp& lamp : frame.lights.all()) {
        if (lamp.light->halo > 0 && !lamp.isDirectional() && !lamp.light->followsCamera) {
            drawHalo(frame, lamp);
        }
    }
    glPopAttrib();
}

void Sky::drawSkybox(const Frame& frame) {
    if (faces_ != frame.world.skybox()) {
        faces_ = frame.world.skybox();
        cube_ = makeTexture(GL_TEXTURE_CUBE_MAP);
        for (GLenum face = 0; face < faces_->size(); ++face) {
            uploadTexels(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, *faces_->at(face));
        }
    }
    Shader& shader = skyShader_ ? *skyShader_ : skyShader_.emplace("shaders/sky");
    frame.use(shader);
    shader.set("overcast", frame.look.overcast);
    bindTexture(0, GL_TEXTURE_CUBE_MAP, cube_.name());
    vertices_.draw(GL_TRIANGLE_STRIP, 4);
}

void Sky::drawHalo(const Frame& frame, const Lamp& lamp) {
    Shader& shader = haloShader_ ? *haloShader_ : haloShader_.emplace("shaders/halo");
    frame.use(shader);
    shader.set("center", lamp.position);
    shader.set("radius", lamp.light->halo);
    shader.set(
        "color",
        lamp.color / glm::max(1.0F, glm::max(lamp.color.r, glm::max(lamp.color.g, lamp.color.b))));
    vertices_.draw(GL_TRIANGLE_STRIP, 4);
}

}  // namespace irg::render
