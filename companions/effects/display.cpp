#include "display.hpp"

namespace effects {

void Display::draw(const Model& model, irg::Size size) {
    renderer_.begin(model.world(), size);
    renderer_.draw(model.world(), model.world().scene.camera, model.look);
    renderer_.end();
}

}  // namespace effects
