// Lights and the material, and OpenGL's formula for the colour of a vertex.

#include <algorithm>
#include <cmath>

#include "state.hpp"

namespace irg::web {
namespace {

/// How many numbers a parameter has.
int countOf(GLenum name) {
    const bool isOne =
        name == GL_SHININESS || (name >= GL_SPOT_EXPONENT && name <= GL_QUADRATIC_ATTENUATION);
    return isOne ? 1 : name == GL_SPOT_DIRECTION ? 3 : 4;
}

glm::vec4 valueOf(GLenum name, const GLfloat* numbers) {
    glm::vec4 value(0);
    std::copy_n(numbers, countOf(name), &value.x);
    return value;
}

/// Null if there is no such parameter.
glm::vec4* parameterOf(GLenum light, GLenum name) {
    const bool isKnown = light - GL_LIGHT0 < state.lights.size() && name >= GL_AMBIENT &&
                         name <= GL_QUADRATIC_ATTENUATION;
    return isAllowedNow() && require(isKnown, GL_INVALID_ENUM)
               ? &state.lights[light - GL_LIGHT0].values[name - GL_AMBIENT]
               : nullptr;
}

glm::vec4* parameterOf(Material& material, GLenum name) {
    return name == GL_AMBIENT     ? &material.ambient
           : name == GL_DIFFUSE   ? &material.diffuse
           : name == GL_SPECULAR  ? &material.specular
           : name == GL_EMISSION  ? &material.emission
           : name == GL_SHININESS ? &material.shininess
                                  : nullptr;
}

void set(Material& material, GLenum name, const glm::vec4& value) {
    if (name == GL_AMBIENT_AND_DIFFUSE) {
        material.ambient = material.diffuse = value;
    } else if (require(parameterOf(material, name) != nullptr, GL_INVALID_ENUM)) {
        *parameterOf(material, name) = value;
    }
}

/// The share of the light that reaches a point, from which `toLight` leads to it.
float reachOf(const Light& light, glm::vec3 toLight) {
    const float d = glm::length(toLight);
    const float weakening = light[GL_CONSTANT_ATTENUATION].x + light[GL_LINEAR_ATTENUATION].x * d +
                            light[GL_QUADRATIC_ATTENUATION].x * d * d;
    const float cosine =
        glm::dot(-toLight / d, glm::normalize(glm::vec3(light[GL_SPOT_DIRECTION])));
    const float cutoff = light[GL_SPOT_CUTOFF].x;
    const float spot = cutoff == 180 ? 1
                       : cosine < std::cos(glm::radians(cutoff))
                           ? 0
                           : std::pow(cosine, light[GL_SPOT_EXPONENT].x);
    return light[GL_POSITION].w == 0 ? spot : spot / weakening;
}

}  // namespace

glm::vec4 lit(const glm::dvec4& position) {
    const glm::dvec4 seen = modelView() * position;
    const glm::vec3 point = seen / seen.w;
    glm::vec3 n = glm::transpose(glm::inverse(glm::mat3(modelView()))) * state.normal;
    n = state.has(GL_NORMALIZE) ? glm::normalize(n) : n;
    const glm::vec3 v = state.hasLocalViewer ? glm::normalize(-point) : glm::vec3(0, 0, 1);
    Material material = state.material;
    if (state.has(GL_COLOR_MATERIAL)) {
        set(material, state.colorMaterial, state.color);
    }
    glm::vec4 color = material.emission + state.ambientLight * material.ambient;
    for (auto on = state.enabled.lower_bound(GL_LIGHT0);
         on != state.enabled.end() && *on <= GL_LIGHT7; ++on) {
        const Light& light = state.lights[*on - GL_LIGHT0];
        const glm::vec4 place = light[GL_POSITION];
        const glm::vec3 toLight =
            place.w == 0 ? glm::vec3(place) : glm::vec3(place / place.w) - point;
        const glm::vec3 l = glm::normalize(toLight);
        glm::vec4 share = light[GL_AMBIENT] * material.ambient;
        if (glm::dot(n, l) > 0) {
            const float highlight = std::max(0.0F, glm::dot(n, glm::normalize(l + v)));
            share +=
                glm::dot(n, l) * light[GL_DIFFUSE] * material.diffuse +
                std::pow(highlight, material.shininess.x) * light[GL_SPECULAR] * material.specular;
        }
        color += reachOf(light, toLight) * share;
    }
    return {glm::vec3(color), material.diffuse.a};
}

extern "C" {

void glLightfv(GLenum light, GLenum pname, const GLfloat* params) {
    if (glm::vec4* const parameter = parameterOf(light, pname)) {
        const bool isPlace = pname == GL_POSITION || pname == GL_SPOT_DIRECTION;
        *parameter = (isPlace ? modelView() : glm::dmat4(1)) * glm::dvec4(valueOf(pname, params));
    }
}

void glLightf(GLenum light, GLenum pname, GLfloat param) {
    if (require(countOf(pname) == 1, GL_INVALID_ENUM)) {
        glLightfv(light, pname, &param);
    }
}

void glLighti(GLenum light, GLenum pname, GLint param) {
    glLightf(light, pname, static_cast<GLfloat>(param));
}

void glGetLightfv(GLenum light, GLenum pname, GLfloat* params) {
    if (const glm::vec4* const parameter = parameterOf(light, pname)) {
        std::copy_n(&parameter->x, countOf(pname), params);
    }
}

void glLightModelfv(GLenum pname, const GLfloat* params) {
    if (pname == GL_LIGHT_MODEL_AMBIENT && isAllowedNow()) {
        state.ambientLight = valueOf(pname, params);
    } else {
        glLightModelf(pname, *params);
    }
}

void glLightModelf(GLenum pname, GLfloat param) {
    if (isOneOf(pname, {GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE}) &&
        pname == GL_LIGHT_MODEL_LOCAL_VIEWER) {
        state.hasLocalViewer = param != 0;
    }
}

void glLightModeli(GLenum pname, GLint param) {
    glLightModelf(pname, static_cast<GLfloat>(param));
}

void glMaterialfv(GLenum face, GLenum pname, const GLfloat* params) {
    const bool isFront = face == GL_FRONT || face == GL_FRONT_AND_BACK;
    if (require(isFront || face == GL_BACK, GL_INVALID_ENUM) && isFront &&
        require(pname != GL_SHININESS || (*params >= 0 && *params <= 128), GL_INVALID_VALUE)) {
        set(state.material, pname, valueOf(pname, params));
    }
}

void glMaterialf(GLenum face, GLenum pname, GLfloat param) {
    if (require(pname == GL_SHININESS, GL_INVALID_ENUM)) {
        glMaterialfv(face, pname, &param);
    }
}

void glMateriali(GLenum face, GLenum pname, GLint param) {
    glMaterialf(face, pname, static_cast<GLfloat>(param));
}

void glGetMaterialfv(GLenum /*face*/, GLenum pname, GLfloat* params) {
    if (const glm::vec4* const parameter = parameterOf(state.material, pname)) {
        std::copy_n(&parameter->x, countOf(pname), params);
    }
}

void glColorMaterial(GLenum face, GLenum mode) {
    state.colorMaterial = face != GL_BACK ? mode : state.colorMaterial;
}

}  // extern "C"

}  // namespace irg::web
