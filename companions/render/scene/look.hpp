// How a scene is to be drawn: the switches that the programs put on keys.
#pragma once

#include "scene.hpp"

namespace irg::render {

enum class Normals {
    OfTheFile,
    Averaged,
    OfTheFaces,  ///< and each face has a tone of its own, so that level ones show too
};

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

    /// For large scenes: where a matt surface has only directional lights, it is lit at its
    /// vertices, and a shadow takes one fetch.
    bool isHurried = false;
    /// When hurried: up to this far from the eye, where its texels would show, a shadow takes four.
    float smoothShadowsWithin = 30;

    glm::vec3 wind{0};
    float overcast = 0;  ///< from 0 to 1: dims the sun, and greys the sky
};

}  // namespace irg::render
