#include "shadow_map.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <bit>
#include <cmath>

namespace irg::render {
namespace {

constexpr int perspectiveSide = 1024;
const Box wholeView{glm::vec3(-1), glm::vec3(1)};

/// What glows casts none, or a bulb would shut in its own light.
bool castsShadow(const Batch& batch) {
    return batch.object().castsShadow && batch.mesh->material.emission == glm::vec3(0);
}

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
    const bool isParallel = glm::vec3(glm::transpose(toClip)[3]) == glm::vec3(0);
    regions.clear();
    for (const Batch& batch : batches.all()) {
        if (batch.group->moves && castsShadow(batch) && frustum.mayShow(batch.bounds)) {
            addRegion(regions, isParallel ? transformed(toClip, batch.bounds) : wholeView);
        }
    }
}

/// Leaves out the ground, which is usually far larger than what stands on it.
Box defaultArea(const Batches& batches) {
    Box area;
    for (const Batch& batch : batches.all()) {
        if (castsShadow(batch) && !batch.isGround()) {
            if (batch.group->moves) {
                return batches.bounds();
            }
            area.add(batch.bounds);
        }
    }
    return area.empty() ? batches.bounds() : area;
}

}  // namespace

void ShadowMap::update(const Lamp& lamp, const Batches& batches) {
    origin_ = lamp.position;
    if (lamp.isDirectional()) {
        refresh(0, aimParallel(lamp, batches), batches);
        return;
    }
    const glm::mat4 projection = aimFromPoint(lamp, batches);
    if (target_ == GL_TEXTURE_2D) {
        refresh(0, projection * lookAlong(lamp.position, lamp.direction), batches);
        return;
    }
    // OpenGL's order and orientation of a cube's faces.
    for (int face = 0; face < 6; ++face) {
        glm::vec3 forward(0);
        forward[face / 2] = face % 2 == 0 ? 1 : -1;
        const glm::vec3 up = forward.y != 0 ? glm::vec3(0, 0, forward.y) : glm::vec3(0, -1, 0);
        refresh(face, projection * glm::lookAt(origin_, origin_ + forward, up), batches);
    }
}

glm::mat4 ShadowMap::aimParallel(const Lamp& lamp, const Batches& batches) {
    constexpr float finestTexel = 0.004F;
    const glm::mat4 view = lookAlong(glm::vec3(0), lamp.direction);
    const Box area =
        transformed(view, lamp.light->shadowArea ? *lamp.light->shadowArea : defaultArea(batches));
    const Box all = transformed(view, batches.bounds());
    const float margin = 0.01F * area.diagonal() + finestTexel;
    const glm::vec3 least = glm::vec3(area.least.x, area.least.y, all.least.z) - margin;
    const glm::vec3 most = glm::vec3(area.most.x, area.most.y, all.most.z) + margin;

    const float width = std::max(most.x - least.x, most.y - least.y);
    const auto wanted = static_cast<unsigned>(std::clamp(width / finestTexel, 1024.0F, 4096.0F));
    allocate(GL_TEXTURE_2D, static_cast<int>(std::bit_floor(wanted)));
    texelSize_ = {width / static_cast<float>(side_), 0};
    usedDepths_ = (most.z - glm::vec2(area.most.z, area.least.z)) / (most.z - least.z);
    return glm::ortho(least.x, most.x, least.y, most.y, -most.z, -least.z) * view;
}

glm::mat4 ShadowMap::aimFromPoint(const Lamp& lamp, const Batches& batches) {
    const bool isCube = lamp.light->type == Light::Type::Point;
    allocate(isCube ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D, perspectiveSide);
    const float halfAngle = glm::radians(isCube ? 45 : std::min(lamp.light->cone.y + 0.5F, 80.0F));
    const Box& all = batches.bounds();
    const float far =
        lamp.light->range.value_or(glm::distance(lamp.position, all.center()) + all.diagonal());
    nearAndFar_ = {std::min(far / 200, 0.5F), far};
    texelSize_ = {0, 2 * std::tan(halfAngle) / perspectiveSide};
    usedDepths_ = {0.9F, 1};
    return glm::perspective(2 * halfAngle, 1.0F, nearAndFar_.x, nearAndFar_.y);
}

void ShadowMap::allocate(GLenum target, int side) {
    if (target == target_ && side == side_) {
        return;
    }
    target_ = target;
    side_ = side;
    faces_ = {};
    texture_ = makeTexture(target);
    glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    const bool isCube = target == GL_TEXTURE_CUBE_MAP;
    for (GLenum face = 0; face < (isCube ? 6 : 1); ++face) {
        glTexImage2D(isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, 0,
                     GL_DEPTH_COMPONENT16, side, side, 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
    }
    frame_ = makeFramebuffer();
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
}

void ShadowMap::refresh(std::size_t face, const glm::mat4& toClip, const Batches& batches) {
    Face& drawn = faces_.at(face);
    const bool isNew = drawn.toClip != toClip || drawn.edition != batches.edition();
    if (!isNew && drawn.time == batches.time()) {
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
    drawn.time = batches.time();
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
    const auto side = static_cast<float>(side_);
    const glm::vec2 least = glm::clamp(
        glm::floor((glm::vec2(region.least) + 1.0F) * side / 2.0F) - 1.0F, rim, side - rim);
    const glm::vec2 most = glm::clamp(
        glm::ceil((glm::vec2(region.most) + 1.0F) * side / 2.0F) + 1.0F, rim, side - rim);
    const glm::ivec4 rectangle(least, most - least);
    glViewport(0, 0, side_, side_);
    glScissor(rectangle.x, rectangle.y, rectangle.z, rectangle.w);
    glEnable(GL_SCISSOR_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);

    glEnable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1.5F, 2);  // against acne: the steeper a surface, the further back it is put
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
        shader.set("cubeLight", glm::vec4(origin_, texelSize_.y));
        shader.set("cubeDepths",
                   glm::vec2(1, nearAndFar_.x) * nearAndFar_.y / (nearAndFar_.y - nearAndFar_.x));
        return;
    }
    const glm::mat4 toUnitCube =
        glm::scale(glm::translate(glm::mat4(1), glm::vec3(0.5F)), glm::vec3(0.5F));
    shader.set("toShadowMap", toUnitCube * faces_[0].toClip);
    shader.set("mapLight", origin_);
    shader.set("mapTexel", glm::vec3(texelSize_, 1 / static_cast<float>(side_)));
}

}  // namespace irg::render
