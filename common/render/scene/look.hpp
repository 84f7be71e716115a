// How a scene is to be drawn: the switches that the programs put on keys.
#pragma once

#include "scene.hpp"

namespace irg::render {

enum class Normals { OfTheFile, Averaged, OfTheFaces };

enum class Antialiasing {
    Automatic,  ///< the filter under a software renderer, and multisampling on a graphics card
    Multisampling,
    Filter,
    None,
};

/// With textures off, a material that has a diffuse map is drawn as if the map were this grey.
inline constexpr float greyWithoutMap = 0.6F;

struct Look {
    Shading shading = Shading::Phong;
    Normals normals = Normals::OfTheFile;
    bool isWireframe = false;
    bool hasTextures = true;
    bool hasHighlights = true;
    bool hasNormalMaps = true;  ///< with Phong shading
    bool hasShadows = true;
    bool hasPointShadows = true;  ///< with Phong shading

    /// For large scenes: a shadow takes one fetch, not two, and where a matt surface has only
    /// directional lights, it is lit at its vertices.
    bool isHurried = false;

    glm::vec3 wind{0};
    float overcast = 0;  ///< from 0 to 1: dims the sun, and greys the sky
};

}  // namespace irg::render
