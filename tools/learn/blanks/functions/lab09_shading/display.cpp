// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab09_shading/display.hpp.
#include "display.hpp"

#include "drawing/opengl.hpp"

#include "gl_shading.hpp"
#include "own_shading.hpp"

namespace lab09 {

void prepareZBuffer(bool isUsed) {
    irg::unwritten("z-buffer");  // Replace this line with your code.
}

// For the task program-9, add `void display(const Model& model)` here.

}  // namespace lab09
