#include "model.hpp"

namespace lab09 {

void Model::setBody(irg::ObjectModel normalized) {
    body = std::move(normalized);
    body.computeVertexNormals();
    body.determineFaceVisibilities1(camera.eye());
}

void Model::turn(irg::Turn turn) {
    camera.turn(turn);
    body.determineFaceVisibilities1(camera.eye());
}

void Model::toggleZBuffer() {
    usesZBuffer = !usesZBuffer;
    console << (usesZBuffer ? "z-buffer on\n" : "z-buffer off\n");
}

}  // namespace lab09
