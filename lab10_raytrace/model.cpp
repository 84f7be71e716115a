#include "model.hpp"

#include <fmt/core.h>

#include "files/data_path.hpp"
#include "reader/scene_reader.hpp"

namespace lab10 {

void Model::load() {
    file = irg::ownOrShipped(file, "models/scenes");
    scene = std::make_shared<const RTScene>(readScene(irg::TextFile::read(file)));
    view.camera = scene->camera;
}

void Model::resize(irg::Size picture) {
    size = picture;
    repaint();
}

void Model::showMask() {
    view.settings.mask = true;
    repaint();
}

void Model::showDepth(int depth) {
    view.settings.mask = false;
    view.settings.depth = depth;
    repaint();
}

void Model::repaint() {
    painter.request(size, [traced = scene, seen = view](irg::Canvas& canvas) {
        renderReference(*traced, seen, canvas);
    });
}

std::string Model::modes() const {
    const TraceSettings& settings = view.settings;
    return fmt::format("{}, {}", file.filename().string(),
                       settings.mask                   ? "mask"
                       : settings.depth == mostBounces ? "unlimited depth"
                                                       : fmt::format("depth {}", settings.depth));
}

}  // namespace lab10
