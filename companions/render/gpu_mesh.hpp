// A mesh in OpenGL's memory, in the forms in which it is drawn. Each is uploaded when first needed.
#pragma once

#include <map>
#include <vector>

#include "render/asset/asset.hpp"

#include "gl_objects.hpp"

namespace irg::render {

/// A run of a mesh's triangles that is culled and lit as one.
struct Piece {
    std::size_t firstTriangle = 0;
    std::size_t triangleCount = 0;
    Box bounds;
};

struct Form {
    GLenum primitive = GL_TRIANGLES;  ///< or GL_LINES for the edges, or GL_POINTS
    /// Faces share no vertices then, so each can tell the shader its centre, normal and colour.
    bool hasOwnCorners = false;

    [[nodiscard]] std::size_t indicesPerTriangle() const { return primitive == GL_LINES ? 6 : 3; }
};

class GpuMesh {
public:
    /// Cuts it into pieces about `pieceSize` across. The mesh must be there whenever this is used.
    GpuMesh(const Mesh& mesh, float pieceSize);

    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
    /// Piece after piece. A triangle's number is its place here.
    [[nodiscard]] const std::vector<Triangle>& triangles() const { return triangles_; }

    void appendIndices(std::size_t triangle, Form form, std::vector<std::uint32_t>& indices) const;

    // These two fill in the bound vertex array.
    void bindVertices(Form form) const;
    void bindIndices(Form form) const;

private:
    void cut(std::span<Triangle> triangles, float pieceSize);
    [[nodiscard]] GlObject uploadCorners() const;

    const Mesh* mesh_;
    std::vector<Triangle> triangles_;
    std::vector<Piece> pieces_;
    mutable std::map<bool, GlObject> vertices_;  ///< by hasOwnCorners
    mutable std::map<std::pair<bool, std::size_t>, GlObject> indices_;
};

}  // namespace irg::render
