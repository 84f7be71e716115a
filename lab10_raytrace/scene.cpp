#include "scene.hpp"

namespace lab10 {

Intersection RTScene::findIntersection(const Ray& ray) const {
    Intersection inters;
    for (const auto& object : objects) {
        object->updateIntersection(inters, ray);
    }
    return inters;
}

}  // namespace lab10
