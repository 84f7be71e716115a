#include "viewer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "../reader/scene_reader.hpp"
#include "../reader/statement.hpp"
#include "app/repaint.hpp"
#include "files/data_path.hpp"

#include "navigation.hpp"
#include "pixel_shape.hpp"

namespace lab10 {
namespace {

/// All that decides the picture.
struct Picture {
    std::shared_ptr<LoadedScene> loaded;
    irg::Engine engine;
    View view;
    irg::Size size;

    bool operator==(const Picture&) const = default;
};

void paint(const Picture& picture, irg::Canvas& canvas) {
    picture.loaded->render(picture.engine, picture.view, canvas);
}

}  // namespace

Viewer::Viewer(Model& shown)
    : model(shown),
      requestIfChanged_(irg::repaintOnChange(
          painter, model.size,
          [this] {
              return Picture{loaded, engine, view(), model.size};
          },
          paint)) {}

void Viewer::load() {
    file = irg::ownOrShipped(file, "models/scenes");
    watch.hasChanged(file);
    auto next = std::make_shared<LoadedScene>(readScene(irg::TextFile::read(file)));
    // The view that the user has flown to stays, unless the file's own camera was edited.
    if (!loaded || next->scene().camera != loaded->scene().camera) {
        model.camera = next->scene().camera;
        focus.reset();
    }
    loaded = std::move(next);
    model.scene = &loaded->scene();
}

bool Viewer::reloadIfSaved() {
    if (!watch.hasChanged(file)) {
        return false;
    }
    try {
        load();
        error.clear();
    } catch (const irg::InputError& broken) {
        error = broken.what();
        std::cerr << error << '\n';  // where an editor can read it
    }
    return true;
}

void Viewer::orbitBy(irg::Pixel movement) {
    constexpr double radiansPerPixel = 0.005;
    orbit(model.camera, focusDistance(), radiansPerPixel * glm::dvec2(-movement.x, movement.y));
}

void Viewer::zoom(int direction) {
    constexpr double notch = 0.85;
    const double before = focusDistance();
    focus = std::clamp(direction > 0 ? before * notch : before / notch, usualOffset, largestNumber);
    fly(model.camera, {0, 0, before - *focus});
}

void Viewer::flyFor(double seconds, Vec3 direction) {
    fly(model.camera, seconds * focusDistance() / 2 * direction);
}

void Viewer::resetCamera() {
    model.camera = loaded->scene().camera;
    focus.reset();
}

void Viewer::inspect(irg::Pixel pixel) {
    inspector.select(pixel, model.camera, model.size);
    reinspect();
}

void Viewer::togglePage(Page page) {
    inspector.toggle(page, model.camera, model.size);
    reinspect();
}

bool Viewer::repaint() {
    const bool hasChanged = requestIfChanged_();
    if (hasChanged) {
        reinspect();
    }
    return hasChanged;
}

void Viewer::reinspect() {
    inspector.update({loaded->scene(), model.settings}, model.camera, model.size);
}

double Viewer::focusDistance() {
    if (!focus) {
        focus = typicalDistance(loaded->scene(), model.camera);
    }
    return *focus;
}

std::string Viewer::modes() const {
    const TraceSettings& settings = model.settings;
    const std::string depth =
        settings.depth == mostBounces ? "unlimited depth" : fmt::format("depth {}", settings.depth);
    const auto inUse = static_cast<std::size_t>(LoadedScene::engineFor(engine, view()));
    std::string text =
        fmt::format("{}, {}{}, {} engine", file.filename().string(), settings.mask ? "mask" : depth,
                    settings.offset == 0 ? ", offset 0" : "", irg::engineNames.at(inUse));
    if (samples > 1) {
        text += fmt::format(", {} samples", samples);
    }
    if (const auto size = sizeForSquarePixels(model.camera, model.size)) {
        text += fmt::format(", pixels not square (they are at {}x{})", size->width, size->height);
    }
    return text;
}

irg::Sketch Viewer::sketch() const {
    irg::Sketch all = inspector.sketch();
    if (!error.empty()) {
        all.note(error, irg::Corner::BottomRight);
    }
    return all;
}

}  // namespace lab10
