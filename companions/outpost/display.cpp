#include "display.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace outpost {

using namespace irg::render;

void Display::draw(const Model& model, irg::Size size) {
    const auto start = std::chrono::steady_clock::now();
    const Camera camera = model.camera();
    const std::chrono::duration<double> now = start.time_since_epoch();
    const bool mayHurry = model.isLive && isSoftware_ && !model.showsShadowMap;
    scale_ = mayHurry ? pace_.scaleFor(camera, now.count()) : 1;
    Look look = model.look();
    if (scale_ < 1) {
        look.smoothShadowsWithin = 0;
    }
    renderer_.begin(model.world(), size, scale_);
    const bool drawsRain = model.isRaining && !renderer_.batches().all().empty();
    if (drawsRain) {
        (rain_ ? *rain_ : rain_.emplace())
            .findShelter(model.world(), look.wind, renderer_.batches());
    }
    const Frame frame = renderer_.draw(model.world(), camera, look);
    if (drawsRain) {
        rain_->draw(frame);
    }
    if (model.showsShadowMap && frame.flatShadow.map != nullptr) {
        drawShadowMap(*frame.flatShadow.map, renderer_.drawnSize());
    }
    // One with each frame, so that neither the start nor the first night has to wait for all.
    if (model.isLive && hasShadersLeft_ && !model.showsShadowMap) {
        hasShadersLeft_ = renderer_.compileAhead(model.world(), look);
    }
    renderer_.end();

    if (model.showsFrameTime) {
        glFinish();
        const std::chrono::duration<double, std::milli> taken =
            std::chrono::steady_clock::now() - start;
        frameMilliseconds_ =
            std::lerp(frameMilliseconds_, taken.count(), frameMilliseconds_ > 0 ? 0.2 : 1);
    }
}

void Display::drawShadowMap(const ShadowMap& map, irg::Size size) {
    Shader& shader = depthShader_ ? *depthShader_ : depthShader_.emplace("outpost-shaders/depths");
    shader.use();
    shader.set("usedDepths", map.usedDepths());
    const int side = std::min(size.width, size.height);
    glViewport((size.width - side) / 2, (size.height - side) / 2, side, side);
    glDisable(GL_DEPTH_TEST);
    bindTexture(0, GL_TEXTURE_2D, map.texture());
    const auto readAs = [](GLint comparison, GLint filter) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, comparison);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    };
    readAs(GL_NONE, GL_NEAREST);  // the depths themselves, which WebGL does not blend
    vertices_.draw(GL_TRIANGLE_STRIP, 4);
    readAs(GL_COMPARE_REF_TO_TEXTURE, GL_LINEAR);
}

}  // namespace outpost
