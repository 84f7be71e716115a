// A world as a list of draw calls. Copies of a model that stand close together are drawn by one
// instanced call, and each call has a box by which it is culled.
#pragma once

#include "render/world/world.hpp"

#include "gpu_store.hpp"

namespace irg::render {

/// For a vertex array that has no buffer of matrices: where its vertices are in the world.
void setCopyMatrix(const glm::mat4& toWorld);

struct Batch {
    const Group* group = nullptr;
    const Mesh* mesh = nullptr;
    const GpuMesh* uploaded = nullptr;
    Piece piece;
    std::size_t firstCopy = 0;  ///< in the buffer of matrices
    std::vector<glm::mat4> copies;
    Box bounds;
    GLuint matrices = 0;
    mutable std::array<GlObject, 2> vertexArrays;  ///< with shared vertices, and with own corners

    GLuint diffuseMap = 0;
    GLuint specularMap = 0;
    GLuint normalMap = 0;
    GLuint emissionMap = 0;
    bool isCutOut = false;

    [[nodiscard]] const Object& object() const { return *group->object; }
    [[nodiscard]] const Material& material() const {
        return object().material ? *object().material : mesh->material;
    }
    [[nodiscard]] bool isTwoSided() const { return object().isTwoSided || mesh->isTwoSided; }
    [[nodiscard]] float opacity() const { return object().opacity * material().opacity; }
    [[nodiscard]] bool isTransparent() const {
        return opacity() < 1 || (mesh->isBlended && (diffuseMap != 0 || mesh->isDetailed));
    }
    [[nodiscard]] bool isGround() const { return object().collision == Object::Collision::Ground; }

    void draw(Form form = {}) const;
    /// Binds its vertices, for a draw with other indices.
    void bind(Form form) const;
    /// After bind(): a range of the bound indices, for one copy only.
    void drawCopy(std::size_t copy, Form form, std::size_t first, std::size_t count) const;
};

class Batches {
public:
    /// Uploads only what has changed since the last call: for a still world, nothing.
    void update(const World& world);

    [[nodiscard]] const std::vector<Batch>& all() const { return batches_; }
    /// Of everything, wherever it may move.
    [[nodiscard]] const Box& bounds() const { return bounds_; }
    /// Changes whenever the list is made anew.
    [[nodiscard]] int edition() const { return edition_; }
    [[nodiscard]] std::uint64_t moment() const { return moment_; }

private:
    void rebuild(const World& world);
    void addCopies(const Group& group, std::span<glm::mat4> copies);
    void addBatches(const Group& group, std::span<const glm::mat4> copies);
    [[nodiscard]] float pieceSizeFor(const Group& group, const Mesh& mesh,
                                     std::span<const glm::mat4> copies) const;
    void move();

    GpuStore store_;
    std::shared_ptr<const std::vector<Group>> groups_;
    GlObject matrices_;
    std::size_t matrixCount_ = 0;
    std::vector<std::size_t> firstCopies_;  ///< of each group
    std::vector<Batch> batches_;
    std::vector<Box> lampReaches_;
    Box bounds_;
    int edition_ = 0;
    std::uint64_t moment_ = 0;
};

}  // namespace irg::render
