// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/phong.hpp.
#include "phong.hpp"

#include <algorithm>
#include <cmath>

namespace lab10 {

Vec3 reflect(Vec3 l, Vec3 n) {
    irg::unwritten("phong");  // Replace this line with your code.
}

Rgb phong(const Material& material, Vec3 n, Vec3 l, Vec3 v) {
    irg::unwritten("phong");  // Replace this line with your code.
}

}  // namespace lab10
