#include "model.hpp"

#include <array>

namespace lab07 {
namespace {

void updateVisibility(Model& model) {
    if (model.pipeline == irg::Pipeline::Own) {
        markFrontFaces(model.body, model.camera, model.culling);
    }
}

}  // namespace

std::string_view nameOf(Culling culling) {
    constexpr std::array names{"no culling", "algorithm 1 (plane)", "algorithm 2 (angle)",
                               "algorithm 3 (winding)"};
    return names.at(static_cast<std::size_t>(culling));
}

void Model::turn(irg::Turn turn) {
    camera.turn(turn);
    updateVisibility(*this);
}

void Model::choose(Culling chosen) {
    culling = chosen;
    console << "Selected: " << nameOf(culling)
            << (pipeline == irg::Pipeline::Own ? "\n" : ", for the own variant (key v)\n");
    updateVisibility(*this);
}

void Model::switchPipeline() {
    pipeline = irg::theOther(pipeline);
    updateVisibility(*this);
}

}  // namespace lab07
