// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/scene.hpp.
#include "scene.hpp"

namespace lab10 {

Intersection RTScene::findIntersection(const Ray& ray) const {
    irg::unwritten("nearest-hit");  // Replace this line with your code.
}

}  // namespace lab10
