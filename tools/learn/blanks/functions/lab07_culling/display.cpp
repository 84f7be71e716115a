// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab07_culling/display.hpp.
#include "display.hpp"

#include "drawing/gl_pipeline.hpp"
#include "drawing/wireframe.hpp"
#include "orbit/own_pipeline.hpp"

namespace lab07 {

void drawCulledByOpenGl(const irg::ObjectModel& body, const irg::Camera& camera) {
    irg::unwritten("gl-culling");  // Replace this line with your code.
}

// For the task program-7, add drawCulledByUs and display here. display.hpp declares them.

}  // namespace lab07
