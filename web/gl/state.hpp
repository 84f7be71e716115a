// What old OpenGL remembers from one call to the next.
#pragma once

#include <GL/gl.h>
#include <glm/glm.hpp>

#include <array>
#include <initializer_list>
#include <set>
#include <vector>

namespace irg::web {

/// Its parameters, from GL_AMBIENT to GL_QUADRATIC_ATTENUATION. Places are as the eye sees them.
struct Light {
    std::array<glm::vec4, 10> values;

    explicit Light(float brightness = 0)
        : values{{{0, 0, 0, 1},
                  {glm::vec3(brightness), 1},
                  {glm::vec3(brightness), 1},
                  {0, 0, 1, 0},
                  {0, 0, -1, 0},
                  glm::vec4(0),
                  glm::vec4(180),
                  glm::vec4(1)}} {}
    [[nodiscard]] const glm::vec4& operator[](GLenum name) const {
        return values[name - GL_AMBIENT];
    }
};

/// Of the front. Both sides are lit as the front is.
struct Material {
    glm::vec4 ambient{0.2F, 0.2F, 0.2F, 1};
    glm::vec4 diffuse{0.8F, 0.8F, 0.8F, 1};
    glm::vec4 specular{0, 0, 0, 1};
    glm::vec4 emission{0, 0, 0, 1};
    glm::vec4 shininess{0};
};

/// glPushAttrib saves all of this, whatever its mask.
struct State {
    std::set<GLenum> enabled;
    glm::ivec4 viewport{0};
    glm::ivec4 scissor{0};
    std::array<GLenum, 4> blending{GL_ONE, GL_ZERO, GL_ONE, GL_ZERO};
    std::array<GLboolean, 4> colorMask{GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE};
    GLboolean depthMask = GL_TRUE;
    GLenum depthTest = GL_LESS;
    GLenum culledSide = GL_BACK;
    GLenum frontWinding = GL_CCW;
    glm::vec4 clearColor{0};
    glm::vec2 polygonOffset{0};

    // WebGL knows nothing of the rest.
    GLenum matrixMode = GL_MODELVIEW;
    GLenum frontMode = GL_FILL;
    GLenum backMode = GL_FILL;
    GLenum shadeModel = GL_SMOOTH;
    glm::vec4 color{1};
    glm::vec3 normal{0, 0, 1};
    float pointSize = 1;
    float lineWidth = 1;
    int stippleFactor = 1;
    int stipplePattern = 0xFFFF;

    std::array<Light, 8> lights{Light(1), Light(), Light(), Light(),
                                Light(),  Light(), Light(), Light()};
    glm::vec4 ambientLight{0.2F, 0.2F, 0.2F, 1};
    bool hasLocalViewer = false;
    Material material;
    GLenum colorMaterial = GL_AMBIENT_AND_DIFFUSE;

    [[nodiscard]] bool has(GLenum feature) const { return enabled.contains(feature); }
};

inline State state;
inline bool isInPrimitive = false;  ///< between glBegin and glEnd

/// Returns `isRight`. If that is false, glGetError will tell of the error.
bool require(bool isRight, GLenum error);
/// For a call that changes nothing between glBegin and glEnd.
inline bool isAllowedNow() {
    return require(!isInPrimitive, GL_INVALID_OPERATION);
}
/// For such a call, whose argument must be one of these.
bool isOneOf(GLenum value, std::initializer_list<GLenum> allowed);

/// Gives WebGL the viewport and the scissor box. For the window they are in the screen's pixels.
void applyRectangles();

inline std::vector<glm::dmat4> modelViews{glm::dmat4(1)};
inline std::vector<glm::dmat4> projections{glm::dmat4(1)};

inline const glm::dmat4& modelView() {
    return modelViews.back();
}

inline const glm::dmat4& projection() {
    return projections.back();
}

/// With the current colour and normal.
void addVertex(const glm::dvec4& position);
/// The colour of a vertex at this place, with the current normal.
glm::vec4 lit(const glm::dvec4& position);

/// From clip coordinates to pixels from the window's bottom left corner. z stays from -1 to 1.
inline glm::dvec3 toWindow(const glm::dvec4& point) {
    const glm::dvec4 area = state.viewport;
    return {area.x + (point.x / point.w + 1) * area.z / 2,
            area.y + (point.y / point.w + 1) * area.w / 2, point.z / point.w};
}

}  // namespace irg::web
