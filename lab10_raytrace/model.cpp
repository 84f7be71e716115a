#include "model.hpp"

namespace lab10 {

void Model::showMask() {
    settings.mask = true;
}

void Model::showDepth(int depth) {
    settings.mask = false;
    settings.depth = depth;
}

void Model::toggleOffset() {
    settings.offset = settings.offset == 0 ? usualOffset : 0;
}

}  // namespace lab10
