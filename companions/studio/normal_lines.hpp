// Normals as lines: a triangle's own at each of its corners, or the averaged one at each vertex.
#pragma once

#include <map>
#include <tuple>

#include "render/batches.hpp"

namespace studio {

class NormalLines {
public:
    /// With shaders/marks.vert in use. `edition` is that of the batch's list.
    void draw(const irg::render::Batch& batch, bool areAveraged, int edition);

private:
    struct Lines {
        irg::render::GlObject array;
        irg::render::GlObject ends;
        GLsizei endCount = 0;
    };

    static Lines upload(const irg::render::Batch& batch, bool areAveraged);

    /// By the mesh, the piece's first triangle, and the kind.
    std::map<std::tuple<const irg::render::GpuMesh*, std::size_t, bool>, Lines> lines_;
    int edition_ = 0;
};

}  // namespace studio
