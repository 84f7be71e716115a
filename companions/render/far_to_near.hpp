// The order in which transparent surfaces must be blended: triangle by triangle, the farthest
// first.
#pragma once

#include <functional>
#include <vector>

#include "batches.hpp"

namespace irg::render {

class FarToNear {
public:
    /// `job` is the caller's number for the batch.
    void add(const Batch& batch, Form form, std::size_t job, const glm::vec3& eye);
    /// By the distance of each triangle's centre, and then forgets them. `prepare` gets the job
    /// before each draw call.
    void draw(const std::function<void(std::size_t job)>& prepare);

private:
    /// One copy in one batch.
    struct Source {
        const Batch* batch;
        Form form;
        std::size_t job;
        std::size_t copy;
    };

    struct Entry {
        float distance;
        std::uint32_t source;
        std::uint32_t triangle;
    };

    std::vector<Source> sources_;
    std::vector<Entry> entries_;
    std::vector<std::uint32_t> indices_;
    GlObject buffer_;
};

}  // namespace irg::render
