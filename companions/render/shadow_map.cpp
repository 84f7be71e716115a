#include "shadow_map.hpp"

#include <glm/ext/matrix_clip_space.hpp>

#include <algorithm>

namespace irg::render {
namespace {

const Box wholeView{glm::vec3(-1), glm::vec3(1)};

/// Joins it with the first that it touches, so that a body and its rotor make one region.
void addRegion(std::vector<Box>& regions, const Box& region) {
    const auto touched =
        std::ranges::find_if(regions, [&](const Box& other) { return other.touches(region); });
    if (touched != regions.end()) {
        touched->add(region);
    } else {
        regions.push_back(region);
    }
}

/// The parts of the view that show something that moves.
void findMovers(const glm::mat4& toClip, const Batches& batches, std::vector<Box>& regions) {
    const Frustum frustum(toClip);
    const auto isAhead = [&](const glm::vec3& corner) {
        return (toClip * glm::vec4(corner, 1)).w > 1e-3F;
    };
    regions.clear();
    for (const Batch& batch : batches.all()) {
        if (batch.group->moves && castsShadow(batch) && frustum.mayShow(batch.bounds)) {
            // A box that reaches behind the light has no bounded image.
            const bool isBounded = std::ranges::all_of(batch.bounds.corners(), isAhead);
            addRegion(regions, isBounded ? transformed(toClip, batch.bounds) : wholeView);
        }
    }
}

}  // namespace

void ShadowMap::update(const Lamp& lamp, const Batches& batches) {
    const ShadowView view = shadowViewOf(lamp, batches);
    const GLenum target = view.faceCount == 1 ? GL_TEXTURE_2D : GL_TEXTURE_CUBE_MAP;
    const bool fits = target == target_ && view.side == view_.side;
    view_ = view;
    if (!fits) {
        allocate(target);
    }
    for (std::size_t face = 0; face < view.faceCount; ++face) {
        refresh(face, view.toClip.at(face), batches);
    }
}

void ShadowMap::allocate(GLenum target) {
    target_ = target;
    faces_ = {};
    texture_ = makeTexture(target);
    glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    const bool isCube = target == GL_TEXTURE_CUBE_MAP;
    for (GLenum face = 0; face < (isCube ? 6 : 1); ++face) {
        glTexImage2D(isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, 0,
                     GL_DEPTH_COMPONENT16, view_.side, view_.side, 0, GL_DEPTH_COMPONENT,
                     GL_UNSIGNED_SHORT, nullptr);
    }
    frame_ = makeFramebuffer();
    const GLenum none = GL_NONE;
    glDrawBuffers(1, &none);
    glReadBuffer(GL_NONE);
}

void ShadowMap::refresh(std::size_t face, const glm::mat4& toClip, const Batches& batches) {
    Face& drawn = faces_.at(face);
    const bool isNew = drawn.toClip != toClip || drawn.edition != batches.edition();
    if (!isNew && drawn.moment == batches.moment()) {
        return;
    }
    stale_ = drawn.movers;
    findMovers(toClip, batches, drawn.movers);
    for (const Box& region : drawn.movers) {
        addRegion(stale_, region);
    }
    if (isNew) {
        stale_ = {wholeView};
    }
    drawn.toClip = toClip;
    drawn.edition = batches.edition();
    drawn.moment = batches.moment();
    if (stale_.empty()) {
        return;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, frame_.name());
    glFramebufferTexture2D(
        GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT,
        target_ == GL_TEXTURE_2D ? target_ : GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, texture_.name(),
        0);
    if (isNew) {
        glClear(GL_DEPTH_BUFFER_BIT);
    }
    glPushAttrib(GL_ENABLE_BIT | GL_VIEWPORT_BIT);
    for (const Box& region : stale_) {
        draw(region, toClip, batches);
    }
    glPopAttrib();
}

void ShadowMap::draw(const Box& region, const glm::mat4& toClip, const Batches& batches) {
    // A flat map's rim stays clear, so that whatever lies outside the map is lit.
    const float rim = target_ == GL_TEXTURE_2D ? 1 : 0;
    const auto side = static_cast<float>(view_.side);
    const glm::vec2 least = glm::clamp(
        glm::floor((glm::vec2(region.least) + 1.0F) * side / 2.0F) - 1.0F, rim, side - rim);
    const glm::vec2 most = glm::clamp(
        glm::ceil((glm::vec2(region.most) + 1.0F) * side / 2.0F) + 1.0F, rim, side - rim);
    const glm::ivec4 rectangle(least, most - least);
    glViewport(0, 0, view_.side, view_.side);
    glScissor(rectangle.x, rectangle.y, rectangle.z, rectangle.w);
    glEnable(GL_SCISSOR_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);

    glEnable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    // Against acne: the steeper a surface, the further back it is put. A flat map's constant bias
    // is in shadow.glsl.
    glPolygonOffset(1.5F, target_ == GL_TEXTURE_2D ? 0 : 2);
    const glm::vec4 window = glm::vec4(least, most) * 2.0F / side - 1.0F;
    const Frustum frustum(glm::ortho(window.x, window.z, window.y, window.w, 1.0F, -1.0F) * toClip);
    for (const bool cutsOut : {false, true}) {
        for (const Batch& batch : batches.all()) {
            if (batch.isCutOut != cutsOut || !castsShadow(batch) ||
                !frustum.mayShow(batch.bounds)) {
                continue;
            }
            Shader& shader = shaders_
                                 .try_emplace(cutsOut, "shaders/depth",
                                              std::initializer_list<Define>{{"CUT_OUT", cutsOut}})
                                 .first->second;
            shader.use();
            shader.set("toClip", toClip);
            if (cutsOut) {
                shader.set("repeat", batch.object().maps.repeat);
                bindTexture(0, GL_TEXTURE_2D, batch.diffuseMap);
            }
            batch.draw();
        }
    }
}

void ShadowMap::sendTo(Shader& shader, int unit) const {
    bindTexture(unit, target_, texture_.name());
    if (target_ == GL_TEXTURE_CUBE_MAP) {
        shader.set("cubeLight", glm::vec4(view_.origin, view_.texelSize.y));
        shader.set("cubeDepths", glm::vec2(1, view_.nearAndFar.x) * view_.nearAndFar.y /
                                     (view_.nearAndFar.y - view_.nearAndFar.x));
        return;
    }
    shader.set("toShadowMap", faces_[0].toClip);
    shader.set("mapLight", view_.origin);
    shader.set("mapTexel", glm::vec3(view_.texelSize, 1 / static_cast<float>(view_.side)));
}

}  // namespace irg::render
