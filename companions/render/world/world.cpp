#include "world.hpp"

#include <algorithm>

#include "motion.hpp"

namespace irg::render {
namespace {

void addTriangles(const Group& group, std::vector<Corners>& all, std::optional<Box> within = {}) {
    for (std::size_t copy = 0; copy < group.frames.size(); ++copy) {
        const glm::mat4 matrix = group.modelMatrix(copy);
        if (within && !within->touches(transformed(matrix, group.asset->bounds))) {
            continue;
        }
        for (const Mesh& mesh : group.asset->meshes) {
            const auto at = [&](std::uint32_t i) {
                return transformed(matrix, mesh.vertices[i].position);
            };
            for (const Triangle& triangle : mesh.triangles) {
                all.push_back({at(triangle[0]), at(triangle[1]), at(triangle[2])});
            }
        }
    }
}

}  // namespace

void World::place() {
    groups_ = std::make_shared<std::vector<Group>>(*groups_);
    // Once to lay the ground, and once more to set things on it.
    ground_ = Obstacles();
    std::vector<Corners> ground;
    for (Group& group : *groups_) {
        placeGroup(group);
        if (group.object->collision == Object::Collision::Ground && !group.moves) {
            addTriangles(group, ground);
        }
    }
    ground_ = Obstacles(std::move(ground));
    carriedLights_.clear();
    for (Group& group : *groups_) {
        placeGroup(group);
        for (std::size_t copy = 0; copy < group.frames.size(); ++copy) {
            carriedLights_.insert(carriedLights_.end(), group.object->lights.begin(),
                                  group.object->lights.end());
        }
    }
    setTime(time_);
}

void World::placeGroup(Group& group) {
    const Object& object = *group.object;
    group.placements.assign(std::max<std::size_t>(1, object.instances.size()),
                            matrixOf(object.placement));
    for (std::size_t i = 0; i < group.placements.size(); ++i) {
        glm::mat4& matrix = group.placements[i];
        if (!object.instances.empty()) {
            matrix *= matrixOf(object.instances[i]);
        }
        if (object.isOnGround && !group.parent && object.collision != Object::Collision::Ground) {
            matrix[3].y += ground_.heightAt(matrix[3]).value_or(0);
        }
    }
    group.frames.resize(group.placements.size() *
                        (group.parent ? groups_->at(*group.parent).frames.size() : 1));
    moveGroup(group);
}

void World::moveGroup(Group& group) const {
    const Object& object = *group.object;
    const glm::mat4 travel =
        group.route ? frameOnRoute(*group.route, *object.path, time_) : glm::mat4(1);
    const glm::mat4 spin = object.spin ? spinAt(*object.spin, time_) : glm::mat4(1);
    const std::size_t count = group.placements.size();
    for (std::size_t copy = 0; copy < group.frames.size(); ++copy) {
        const glm::mat4 outer =
            group.parent ? groups_->at(*group.parent).frames[copy / count] : glm::mat4(1);
        glm::mat4 frame = outer * travel * group.placements[copy % count];
        if (object.followsWind) {
            const glm::mat3 axes(glm::normalize(frame[0]), glm::normalize(frame[1]),
                                 glm::normalize(frame[2]));
            frame *= blownBy(wind_ * axes, time_);
        }
        group.frames[copy] = frame * spin;
    }
}

void World::setWind(const glm::vec3& wind) {
    wind_ = wind;
    setTime(time_);
}

void World::setTime(double seconds) {
    ++moment_;
    time_ = seconds;
    auto placed = carriedLights_.begin();
    for (Group& group : *groups_) {
        if (group.moves) {
            moveGroup(group);
        }
        for (std::size_t copy = 0; copy < group.frames.size() && !group.object->lights.empty();
             ++copy) {
            for (const Light& light : group.object->lights) {
                placed->position = transformed(group.frames[copy], light.position);
                placed->direction = glm::mat3(group.frames[copy]) * light.direction;
                ++placed;
            }
        }
    }
}

std::shared_ptr<const Skybox> World::skybox() const {
    return scene.period == Period::Day ? daySky_ : nightSky_;
}

Obstacles World::solids() const {
    std::vector<Corners> triangles;
    for (const Group& group : *groups_) {
        if (group.object->collision != Object::Collision::None && !group.moves) {
            addTriangles(group, triangles);
        }
    }
    return Obstacles(std::move(triangles));
}

std::optional<Obstacles> World::movingSolidsAt(const Box& box) const {
    std::vector<Corners> triangles;
    for (const Group& group : *groups_) {
        if (group.object->collision != Object::Collision::None && group.moves) {
            addTriangles(group, triangles, box);
        }
    }
    std::erase_if(triangles, [&](const Corners& t) {
        return !box.touches(
            {glm::min(t[0], glm::min(t[1], t[2])), glm::max(t[0], glm::max(t[1], t[2]))});
    });
    return triangles.empty() ? std::nullopt : std::optional(Obstacles(std::move(triangles)));
}

}  // namespace irg::render
