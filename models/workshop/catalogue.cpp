#include "catalogue.hpp"

namespace workshop {

std::span<const Recipe> catalogue() {
    static constexpr Recipe recipes[]{
        {"motorcycle", "motorcycle", motorcycle}, {"tank", "tank", tank},
        {"helicopter", "helicopter", helicopter}, {"textures", "textures", effectsTextures},
        {"effects", "effects", effectsModels},
    };
    return recipes;
}

}  // namespace workshop
