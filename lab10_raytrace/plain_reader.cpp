#include "plain_reader.hpp"

#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>

#include "patch.hpp"
#include "sphere.hpp"

namespace lab10 {
namespace {

std::istream& operator>>(std::istream& line, Vec3& triple) {
    return line >> triple.x >> triple.y >> triple.z;
}

std::istream& operator>>(std::istream& line, Material& side) {
    return line >> side.ambient >> side.diffuse >> side.specular >> side.n >> side.kref;
}

void readObject(std::istream& line, RTScene& scene) {
    std::string kind;
    line >> kind;
    if (kind == "s") {
        Sphere sphere;
        line >> sphere.center >> sphere.radius >> sphere.front;
        sphere.back = sphere.front;
        scene.objects.push_back(std::make_unique<Sphere>(sphere));
    } else if (kind == "p") {
        Patch patch;
        line >> patch.center >> patch.v1 >> patch.v2 >> patch.w >> patch.h;
        line >> patch.front >> patch.back;
        scene.objects.push_back(std::make_unique<Patch>(patch));
    } else {
        line.setstate(std::ios::failbit);
    }
}

}  // namespace

RTScene readPlainScene(std::istream& file) {
    RTScene scene;
    std::string text;
    for (int number = 1; std::getline(file, text); ++number) {
        std::istringstream line(text.substr(0, text.find('#')));
        std::string keyword;
        if (!(line >> keyword)) {
            continue;
        }
        if (keyword == "e") {
            line >> scene.camera.eye;
        } else if (keyword == "v") {
            line >> scene.camera.view;
        } else if (keyword == "vu") {
            line >> scene.camera.viewUp;
        } else if (keyword == "h") {
            line >> scene.camera.h;
        } else if (keyword == "xa") {
            line >> scene.camera.xAngle;
        } else if (keyword == "ya") {
            line >> scene.camera.yAngle;
        } else if (keyword == "ga") {
            line >> scene.gaIntensity;
        } else if (keyword == "i") {
            Light light;
            line >> light.position >> light.rgb;
            scene.sources.push_back(light);
        } else if (keyword == "o") {
            readObject(line, scene);
        } else {
            line.setstate(std::ios::failbit);
        }
        if (!line || !(line >> std::ws).eof()) {
            throw std::runtime_error("line " + std::to_string(number) +
                                     ": expected e, v, vu, h, xa, ya, ga, i, o s or o p, with the "
                                     "numbers that the manual gives it");
        }
    }
    const Camera& camera = scene.camera;
    if (glm::cross(camera.view, camera.viewUp) == Vec3(0) || camera.xAngle <= 0 ||
        camera.yAngle <= 0) {
        throw std::runtime_error(
            "expected lines v and vu that are not parallel, and angles xa and ya above 0");
    }
    scene.camera.computeKS();
    return scene;
}

}  // namespace lab10
