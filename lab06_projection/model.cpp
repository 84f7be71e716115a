#include "model.hpp"

#include "transformation.hpp"

namespace lab06 {

void Model::nextVariant() {
    variant = variant == Variant::Volume ? Variant::Frustum
                                         : static_cast<Variant>(static_cast<int>(variant) + 1);
}

irg::Matrix Model::matrix() const {
    return buildMatrix(camera.eye(), variant != Variant::Ortho);
}

Viewport Model::viewport() const {
    const irg::Size half{size.width / 2, size.height / 2};
    switch (placement) {
    case Placement::UpperRight:
        return {size.width - half.width, size.height - half.height, half};
    case Placement::LowerLeft:
        return {0, 0, half};
    case Placement::Center:
        return {size.width / 4, size.height / 4, half};
    case Placement::Whole:
        break;
    }
    return {0, 0, size};
}

}  // namespace lab06
