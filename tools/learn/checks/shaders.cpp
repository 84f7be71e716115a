// The week on shaders: each GLSL function against its formula in C++.
#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

#include "glsl.hpp"

namespace learn {
namespace {

using glm::dmat4;
using glm::dvec3;
using glm::dvec4;

constexpr dvec3 up{0, 1, 0};
constexpr const char* behindAdvice = "The light is behind the surface, so the result is 0.";

Value rowOf(const dvec4& v) {
    return Rows{{v.x, v.y, v.z, v.w}};
}

/// The first is only stretched and moved.
dmat4 modelMatrix(int i, Dice& dice) {
    const dmat4 moved = glm::translate(dmat4(1), glm::round(dice.triple(-3, 3)));
    return i == 0 ? glm::scale(moved, {2, 1, 4})
                  : glm::scale(glm::rotate(moved, dice.number(0, 6), up + dice.triple(0, 1)),
                               dice.triple(0.5, 2));
}

Trial vertexPosition(int i, Dice& dice) {
    const dvec3 position = i == 0 ? dvec3(1, 2, 3) : dice.triple(-2, 2);
    const dmat4 model = modelMatrix(i, dice);
    const dmat4 view = glm::lookAt(i == 0 ? dvec3(0, 0, 20) : dice.triple(2, 6), dvec3(0), up);
    const dmat4 projection = glm::frustum(-1.0, 1.0, -0.5, 0.5, 1.0, 3.0);
    const dvec4 point(position, 1);
    const dmat4 all = projection * view * model;
    return {
        {{"position", position},
         {"model", glm::transpose(model)},
         {"view", glm::transpose(view)},
         {"projection", glm::transpose(projection)}},
        rowOf(all * point),
        {{rowOf(model * view * projection * point),
          "The matrix that acts first stands next to the vector."},
         {rowOf(point * model * view * projection),
          "GLSL's vectors are columns, so the matrices stand on the left."},
         {rowOf(all * dvec4(position, 0)), "A point has w = 1."},
         {rowOf(all * point / (all * point).w), "Do not divide by w. OpenGL does that later."}}};
}

/// The new normal is the vector product of two tangents that have been transformed.
Trial normalMatrix(int i, Dice& dice) {
    const dvec3 normal = i == 0 ? dvec3(0.6, 0.8, 0) : dice.direction();
    const dmat4 model = modelMatrix(i, dice);
    const glm::dmat3 m(model);
    const dvec3 tangent = glm::cross(normal, dvec3(0.3, 0.5, 0.7));
    return {{{"normal", normal}, {"model", glm::transpose(model)}},
            glm::normalize(glm::cross(m * tangent, m * glm::cross(normal, tangent))),
            {{glm::normalize(m * normal),
              "The model matrix tilts a normal the wrong way. Use the transpose of its inverse."},
             {normal * glm::inverse(m), "Bring the result to length 1."}}};
}

Trial diffuse(int i, Dice& dice) {
    const dvec3 n = i < 2 ? up : dice.direction();
    const dvec3 l = i < 2 ? dvec3(0.6, i == 0 ? 0.8 : -0.8, 0) : dice.direction();
    const double cosine = glm::dot(n, l);
    return {{{"n", n}, {"l", l}},
            std::max(cosine, 0.0),
            {{cosine, behindAdvice}, {std::abs(cosine), cosine < 0 ? behindAdvice : ""}}};
}

/// Every second eye is near the mirrored ray, where the highlight is.
Trial highlight(int i, Dice& dice, bool isBlinn) {
    const dvec3 n = i == 0 ? up : dice.direction();
    dvec3 l = i == 0 ? dvec3(0.6, 0.8, 0) : dice.direction();
    l = std::abs(glm::dot(n, l)) < 0.01 ? n : l;  // there, rounding would decide
    const dvec3 r = 2 * glm::dot(n, l) * n - l;
    const dvec3 v = i == 0       ? up
                    : i % 2 == 0 ? dice.direction()
                                 : glm::normalize(r + dice.triple(-0.4, 0.4));
    const double shininess = i == 0 ? 2 : dice.whole(2, i % 2 == 0 ? 8 : 64) / 2.0;
    const auto powerOf = [&](double cosine) { return std::pow(std::max(cosine, 0.0), shininess); };
    const double phong = powerOf(glm::dot(r, v));
    const double blinn = powerOf(glm::dot(n, glm::normalize(l + v)));
    Trial trial{{{"n", n}, {"l", l}, {"v", v}, {"shininess", shininess}},
                glm::dot(n, l) < 0 ? 0
                : isBlinn          ? blinn
                                   : phong,
                {{isBlinn ? blinn : phong, behindAdvice}}};
    if (isBlinn) {
        trial.mistakes.push_back(
            {phong, "This is Phong's highlight. Blinn's uses the halfway vector."});
        trial.mistakes.push_back(
            {powerOf(glm::dot(n, l + v)), "Bring the halfway vector to length 1."});
    } else {
        trial.mistakes.push_back(
            {powerOf(-glm::dot(r, v)),
             "Is r the wrong way round? reflect wants a vector that points toward the surface."});
    }
    return trial;
}

Trial attenuation(int i, Dice& dice) {
    const double d = i == 0 ? 3 : dice.number(0, 10);
    const dvec3 k = i == 0 ? dvec3(1, 0.5, 0.25)
                           : dvec3(dice.number(1, 2), dice.number(0, 1), dice.number(0, 1));
    const double sum = glm::dot(k, dvec3(1, d, d * d));
    return {{{"d", d}, {"kc", k.x}, {"kl", k.y}, {"kq", k.z}},
            1 / sum,
            {{sum, "The light gets weaker, so divide 1.0 by this sum."},
             {1 / (k.x + k.y * d + k.z * d), "kq goes with the square of the distance."}}};
}

Trial spotCone(int i, Dice& dice) {
    const dvec3 direction = i == 0 ? -up : dice.direction();
    const dvec3 l = i == 0       ? dvec3(0.6, 0.8, 0)
                    : i % 4 == 0 ? dice.direction()
                                 : glm::normalize(dice.triple(-0.55, 0.55) - direction);
    const double inner = i == 0 ? 0.95 : dice.number(0.9, 1);
    const double outer = i == 0 ? 0.75 : dice.number(0.6, 0.85);
    const double share = (glm::dot(-l, direction) - outer) / (inner - outer);
    return {{{"l", l}, {"direction", direction}, {"cosInner", inner}, {"cosOuter", outer}},
            std::clamp(share, 0.0, 1.0),
            {{share, "Clamp the result to the range from 0 to 1."},
             {1 - share, "The result is 1 at the inner cone, and 0 at the outer cone."},
             {0, "l points to the light, so the light travels along -l."}}};
}

Trial textureMaps(int /*i*/, Dice& dice) {
    const dvec3 matt = dice.triple(0, 1);
    const dvec3 gloss = dice.triple(0, 0.5);
    const dvec3 kd = dice.triple(0, 0.5);
    const dvec3 ks = dice.triple(0, 1);
    return {{{"matt", matt}, {"gloss", gloss}, {"diffuseTexel", kd}, {"specularTexel", ks}},
            matt * kd + gloss * ks,
            {{(matt + gloss * ks) * kd, "The diffuse map must not tint the highlight."},
             {matt * kd + gloss, "The specular map must tint the highlight."}}};
}

Trial cutOut(int i, Dice& dice) {
    const double alpha = i < 3 ? i / 2.0 : dice.number(0, 1);
    return {{{"texel", rowOf({dice.triple(0, 1), alpha})}},
            alpha < 0.5 ? discarded : "kept",
            {{alpha < 0.5 ? "kept" : discarded,
              "Discard exactly the fragments whose alpha is less than 0.5."}}};
}

Trial normalMap(int i, Dice& dice) {
    const dvec3 texel = i == 0 ? dvec3(0.5, 0.5, 1)
                               : dvec3(dice.number(0, 1), dice.number(0, 1), dice.number(0.6, 1));
    const dvec3 n = i == 0 ? up : dice.direction();
    const dvec3 t = i == 0 ? dvec3(1, 0, 0) : glm::normalize(glm::cross(n, dvec3(0.3, 0.5, 0.7)));
    const dvec3 b = glm::cross(n, t) * (i % 3 == 2 ? -1.0 : 1.0);  // a texture may be mirrored
    const auto inWorld = [&](const dvec3& v) { return v.x * t + v.y * b + v.z * n; };
    const dvec3 stored = 2.0 * texel - 1.0;
    return {
        {{"texel", texel}, {"tangent", t}, {"bitangent", b}, {"normal", n}},
        glm::normalize(inWorld(stored)),
        {{glm::normalize(inWorld(texel)), "First map the texel from [0, 1] to [-1, 1]."},
         {glm::normalize(texel), "Map the texel from [0, 1] to [-1, 1], and then into the world."},
         {glm::normalize(stored), "This normal is still in tangent space."},
         {glm::normalize(stored * glm::dmat3(t, b, n)), "The matrix stands on the vector's left."},
         {inWorld(stored), "Bring the result to length 1."}}};
}

/// In turn: far from the map's depth, then nearer to that depth than the bias, then with a w.
Trial shadowTest(int i, Dice& dice) {
    const int x = dice.whole(0, 1);
    const int y = dice.whole(0, 1);
    const double stored = depthsInMap.at(y).at(x);
    const double bias = i < 20 ? 0 : dice.whole(1, 4) / 50.0;
    const double behind = i < 20 ? (i % 2 - 0.5) / 5 : bias * (dice.whole(-2, 3) + 0.5) / 2;
    const double w = i < 60 ? 1 : dice.whole(1, 16) / 2.0;
    const dvec3 inMap(x / 2.0 + dice.number(0.1, 0.4), y / 2.0 + dice.number(0.1, 0.4),
                      stored + behind);
    const int seen = behind < bias ? 1 : 0;
    return {{{"inLight", rowOf(dvec4(2.0 * inMap - 1.0, 1) * w)}, {"bias", bias}},
            seen,
            {{1 - seen,
              fmt::format(
                  "The point's depth in the map is {:.3f}, and the map holds {} there. {}", inMap.z,
                  stored,
                  i < 20   ? "Map x, y and z from [-1, 1] to [0, 1], and return 1 for a lit point."
                  : i < 60 ? "Subtract the bias from the point's depth in the map."
                           : "Divide by w first.")}}};
}

Trial fog(int i, Dice& dice) {
    const dvec3 color = i == 0 ? dvec3(1, 0, 0) : dice.triple(0, 1);
    const dvec3 fogColor = i == 0 ? dvec3(0, 0, 1) : dice.triple(0, 1);
    const dvec3 position = i == 0 ? dvec3(0, 0, 8) : dice.triple(-10, 10);
    const dvec3 eye = i == 0 ? dvec3(0, 0, 3) : dice.triple(-10, 10);
    const double density = i == 0 ? 0.1 : dice.whole(0, 15) / 100.0;
    const double x = density * glm::length(position - eye);
    const auto leaving = [&](double share) { return share * color + (1 - share) * fogColor; };
    return {{{"color", color},
             {"fogColor", fogColor},
             {"position", position},
             {"eye", eye},
             {"density", density}},
            leaving(std::exp(-x * x)),
            {{leaving(std::exp(-std::pow(density * glm::length(position), 2))),
              "Measure the distance from the eye, and not from the origin."},
             {leaving(std::exp(-x)), "Square the product of the density and the distance."},
             {leaving(1 - std::exp(-x * x)), "The two colours are swapped."}}};
}

const bool areAdded = addChecks({
    {"vertex-position",
     [] { expectGlsl("clipPosition(position, model, view, projection)", vertexPosition); }},
    {"normal-matrix", [] { expectGlsl("transformedNormal(normal, model)", normalMatrix); }},
    {"diffuse", [] { expectGlsl("diffuseTerm(n, l)", diffuse); }},
    {"phong-highlight",
     [] {
         expectGlsl("phongHighlight(n, l, v, shininess)",
                    [](int i, Dice& dice) { return highlight(i, dice, false); });
     }},
    {"blinn-highlight",
     [] {
         expectGlsl("blinnHighlight(n, l, v, shininess)",
                    [](int i, Dice& dice) { return highlight(i, dice, true); });
     }},
    {"attenuation", [] { expectGlsl("attenuation(d, kc, kl, kq)", attenuation); }},
    {"spot-cone", [] { expectGlsl("spotCone(l, direction, cosInner, cosOuter)", spotCone); }},
    {"texture-maps",
     [] { expectGlsl("mappedColor(matt, gloss, diffuseTexel, specularTexel)", textureMaps); }},
    {"cut-out", [] { expectGlsl("1.0; cutOut(texel)", cutOut); }},
    {"normal-map",
     [] { expectGlsl("mappedNormal(texel, tangent, bitangent, normal)", normalMap); }},
    {"shadow-test", [] { expectGlsl("shadowTest(map, inLight, bias)", shadowTest); }},
    {"fog", [] { expectGlsl("fogged(color, fogColor, position, eye, density)", fog); }},
});

}  // namespace
}  // namespace learn
