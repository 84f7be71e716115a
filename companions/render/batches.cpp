#include "batches.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include "render/world/halving.hpp"

namespace irg::render {
namespace {

/// In metres. Smaller batches are culled more exactly and meet fewer lights, but each is a call.
constexpr float batchSize = 24;
constexpr GLuint matrixLocation = 6;  ///< in shaders/vertex.glsl

void uploadMatrices(std::size_t first, std::span<const glm::mat4> matrices) {
    glBufferSubData(GL_ARRAY_BUFFER, static_cast<GLintptr>(first * sizeof(glm::mat4)),
                    static_cast<GLsizeiptr>(matrices.size_bytes()), matrices.data());
}

/// Holds the box however it is turned about the origin.
Box allWaysRound(const Box& box) {
    const glm::vec3 radius(glm::length(glm::max(-box.least, box.most)));
    return {-radius, radius};
}

/// Where a box in the group's frame can ever be. It does not depend on the time, so the shadow maps
/// stand still.
Box reachOf(const Box& box, const Group& group, const std::vector<Group>& groups) {
    Box reach;
    for (const glm::mat4& placement : group.placements) {
        reach.add(transformed(
            placement, group.object->spin || group.object->followsWind ? allWaysRound(box) : box));
    }
    if (group.route) {
        constexpr std::size_t samplesPerSpan = 8;
        const Box carried = allWaysRound(reach);
        reach = {};
        for (std::size_t i = 0; i < samplesPerSpan * group.object->path->through.size(); ++i) {
            const glm::vec3 point = group.route->at(static_cast<double>(i) / samplesPerSpan);
            reach.add(Box{point + carried.least, point + carried.most});
        }
    }
    return group.parent ? reachOf(reach, groups[*group.parent], groups) : reach;
}

}  // namespace

void setCopyMatrix(const glm::mat4& toWorld) {
    for (int column = 0; column < 4; ++column) {
        glVertexAttrib4fv(matrixLocation + column, &toWorld[column].x);
    }
}

void Batch::bind(Form form) const {
    GlObject& array = vertexArrays.at(form.hasOwnCorners ? 1 : 0);
    if (array.name() == 0) {
        array = makeVertexArray();
        uploaded->bindVertices(form);
        glBindBuffer(GL_ARRAY_BUFFER, matrices);
        for (GLuint column = 0; column < 4; ++column) {
            describeAttribute(matrixLocation + column, 4, sizeof(glm::mat4),
                              firstCopy * sizeof(glm::mat4) + column * sizeof(glm::vec4));
            glVertexAttribDivisor(matrixLocation + column, 1);
        }
    }
    glBindVertexArray(array.name());
}

void Batch::draw(Form form) const {
    bind(form);
    const auto count = static_cast<GLsizei>(copies.size());
    if (form.primitive == GL_POINTS && piece.triangleCount == mesh->triangles.size()) {
        glDrawArraysInstanced(GL_POINTS, 0, static_cast<GLsizei>(mesh->vertices.size()), count);
        return;
    }
    uploaded->bindIndices(form);
    const std::size_t each = form.indicesPerTriangle();
    glDrawElementsInstanced(form.primitive, static_cast<GLsizei>(each * piece.triangleCount),
                            GL_UNSIGNED_INT,
                            bufferOffset(each * piece.firstTriangle * sizeof(GLuint)), count);
}

void Batch::drawCopy(std::size_t copy, Form form, std::size_t first, std::size_t count) const {
    for (int column = 0; column < 4; ++column) {
        glDisableVertexAttribArray(matrixLocation + column);
    }
    setCopyMatrix(copies[copy]);
    glDrawElements(form.primitive, static_cast<GLsizei>(count), GL_UNSIGNED_INT,
                   bufferOffset(first * sizeof(GLuint)));
    for (int column = 0; column < 4; ++column) {
        glEnableVertexAttribArray(matrixLocation + column);
    }
}

void Batches::update(const World& world) {
    if (groups_ != world.groups()) {
        groups_ = world.groups();
        rebuild(world);
    } else if (moment_ != world.moment()) {
        move();
    }
    moment_ = world.moment();
}

void Batches::rebuild(const World& world) {
    lampReaches_.clear();
    for (const std::vector<Light>* lights : {&world.scene.lights, &world.carriedLights()}) {
        for (const Light& light : *lights) {
            if (light.type != Light::Type::Directional) {
                const float range = light.range.value_or(std::numeric_limits<float>::infinity());
                lampReaches_.push_back({light.position - range, light.position + range});
            }
        }
    }
    ++edition_;
    batches_.clear();
    store_.forgetUnused();
    firstCopies_ = {0};
    for (const Group& group : *groups_) {
        firstCopies_.push_back(firstCopies_.back() + group.frames.size());
    }
    matrices_ =
        makeBuffer(GL_ARRAY_BUFFER, std::vector<std::byte>(firstCopies_.back() * sizeof(glm::mat4)),
                   GL_DYNAMIC_DRAW);
    matrixCount_ = 0;
    bounds_ = {};
    for (const Group& group : *groups_) {
        std::vector<glm::mat4> copies;
        for (std::size_t copy = 0; copy < group.frames.size(); ++copy) {
            copies.push_back(group.modelMatrix(copy));
        }
        addCopies(group, copies);
        bounds_.add(reachOf(transformed(group.fitting, group.asset->bounds), group, *groups_));
    }
}

void Batches::addCopies(const Group& group, std::span<glm::mat4> copies) {
    const auto originOf = [](const glm::mat4& matrix) { return glm::vec3(matrix[3]); };
    Box origins;
    for (const glm::mat4& matrix : copies) {
        origins.add(originOf(matrix));
    }
    if (copies.size() == 1 || (!group.moves && origins.diagonal() <= batchSize)) {
        addBatches(group, copies);
        return;
    }
    // Copies that move keep their order, and get a batch each.
    const std::size_t half = group.moves ? copies.size() / 2 : halve(copies, origins, originOf);
    addCopies(group, copies.first(half));
    addCopies(group, copies.subspan(half));
}

/// A large model is cut up if it has many triangles to cull, or several lamps to share out.
float Batches::pieceSizeFor(const Group& group, const Mesh& mesh,
                            std::span<const glm::mat4> copies) const {
    constexpr std::size_t manyTriangles = 5000;
    const Box box = transformed(copies.front(), group.asset->bounds);
    const auto lamps =
        std::ranges::count_if(lampReaches_, [&](const Box& reach) { return reach.touches(box); });
    if (group.moves || box.diagonal() <= 1.5F * batchSize ||
        (mesh.triangles.size() < manyTriangles && lamps < 2)) {
        return std::numeric_limits<float>::max();
    }
    // In the model's own units. Few scales are told apart, since each makes a copy of the mesh.
    return batchSize *
           std::exp2(std::round(std::log2(group.asset->bounds.diagonal() / box.diagonal())));
}

void Batches::addBatches(const Group& group, std::span<const glm::mat4> copies) {
    glBindBuffer(GL_ARRAY_BUFFER, matrices_.name());
    uploadMatrices(matrixCount_, copies);
    for (const Mesh& mesh : group.asset->meshes) {
        const GpuMesh& uploaded = store_.mesh(group.asset, mesh, pieceSizeFor(group, mesh, copies));
        const auto& diffuse = group.maps.diffuse ? group.maps.diffuse : mesh.maps.diffuse;
        const auto upload = [&](auto Maps::*map, Sampler sampler) {
            return group.maps.*map ? store_.texture(group.maps.*map)
                                   : store_.texture(mesh.maps.*map, sampler);
        };
        for (const Piece& piece : uploaded.pieces()) {
            Batch batch{&group, &mesh,        &uploaded,
                        piece,  matrixCount_, {copies.begin(), copies.end()}};
            for (const glm::mat4& matrix : copies) {
                batch.bounds.add(transformed(matrix, piece.bounds));
            }
            batch.matrices = matrices_.name();
            batch.diffuseMap = upload(&Maps::diffuse, mesh.samplers.diffuse);
            batch.specularMap = upload(&Maps::specular, mesh.samplers.specular);
            batch.normalMap = upload(&Maps::normal, mesh.samplers.normal);
            batch.emissionMap = upload(&Maps::emission, mesh.samplers.emission);
            batch.isCutOut = mesh.isMasked || (diffuse && diffuse->hasHoles && !mesh.isOpaque);
            batches_.push_back(std::move(batch));
        }
    }
    matrixCount_ += copies.size();
}

void Batches::move() {
    glBindBuffer(GL_ARRAY_BUFFER, matrices_.name());
    for (Batch& batch : batches_) {
        if (batch.group->moves) {
            const std::size_t copy = batch.firstCopy - firstCopies_[batch.group - groups_->data()];
            batch.copies.front() = batch.group->modelMatrix(copy);
            uploadMatrices(batch.firstCopy, batch.copies);
            batch.bounds = transformed(batch.copies.front(), batch.piece.bounds);
        }
    }
}

}  // namespace irg::render
