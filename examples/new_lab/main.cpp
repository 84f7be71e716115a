// A new lab in one file: a triangle that a key turns. The shell adds --out, --do, F1 and the rest.

#include <numbers>

#include "app/drawing.hpp"
#include "app/program.hpp"
#include "linalg/linalg.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    Matrix triangle = Matrix::parseSimple("0 0.8 0 1 | -0.4 -0.4 0 1 | 0.4 -0.4 0 1");

    const auto turn = [&] { triangle = triangle.nMultiply(IRG::rotateZ3D(std::numbers::pi / 12)); };
    const auto display = [&] {
        clearTo(colors::white);
        setColor(colors::blue);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 3; ++i) {
            glVertex2d(triangle.get(i, 0), triangle.get(i, 1));
        }
        glEnd();
    };

    const Program program{
        .name = "new_lab",
        .summary = "Turns a triangle.",
        .size = {400, 400},
        .bindings = {onKey("r", "turn by 15 degrees", turn)},
        .display = display,
    };
    return run(program, argc, argv);
}
