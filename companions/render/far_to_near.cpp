#include "far_to_near.hpp"

#include <algorithm>

namespace irg::render {

void FarToNear::add(const Batch& batch, Form form, std::size_t job, const glm::vec3& eye) {
    const std::vector<Vertex>& vertices = batch.mesh->vertices;
    const std::size_t end = batch.piece.firstTriangle + batch.piece.triangleCount;
    for (std::size_t copy = 0; copy < batch.copies.size(); ++copy) {
        for (std::size_t number = batch.piece.firstTriangle; number < end; ++number) {
            const Triangle& t = batch.uploaded->triangles()[number];
            const glm::vec3 center =
                (vertices[t[0]].position + vertices[t[1]].position + vertices[t[2]].position) /
                3.0F;
            entries_.push_back({glm::distance(transformed(batch.copies[copy], center), eye),
                                static_cast<std::uint32_t>(sources_.size()),
                                static_cast<std::uint32_t>(number)});
        }
        sources_.push_back({&batch, form, job, copy});
    }
}

void FarToNear::draw(const std::function<void(std::size_t job)>& prepare) {
    std::ranges::stable_sort(entries_, std::greater(), &Entry::distance);
    indices_.clear();
    for (const Entry& entry : entries_) {
        const Source& source = sources_[entry.source];
        source.batch->uploaded->appendIndices(entry.triangle, source.form, indices_);
    }
    // One call for each run of triangles with no other source's between them.
    std::size_t first = 0;
    for (auto run = entries_.begin(); run != entries_.end();) {
        const auto next = std::find_if(
            run, entries_.end(), [&](const Entry& entry) { return entry.source != run->source; });
        const Source& source = sources_[run->source];
        prepare(source.job);
        source.batch->bind(source.form);
        if (first == 0) {
            buffer_ = makeBuffer(GL_ELEMENT_ARRAY_BUFFER, std::as_bytes(std::span(indices_)),
                                 GL_STREAM_DRAW);
        }
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer_.name());
        const std::size_t count = (next - run) * source.form.indicesPerTriangle();
        source.batch->drawCopy(source.copy, source.form, first, count);
        first += count;
        run = next;
    }
    sources_.clear();
    entries_.clear();
}

}  // namespace irg::render
