// Lab 5 (section 5.2 of the manual): reads the body in an OBJ file. Each line of input is a point
// to test against the body, or `normiraj`, or `quit`.

#include <iostream>
#include <sstream>
#include <string>

#include "mesh/plain_reader.hpp"
#include "text/file_argument.hpp"

#include "model.hpp"
#include "plane_test.hpp"

namespace {

void testPoint(const lab05::Model& model, const std::string& line) {
    std::istringstream numbers(line);
    glm::dvec3 p;
    if (!(numbers >> p.x >> p.y >> p.z) || !(numbers >> std::ws).eof()) {
        std::cerr << "Expected a point 'x y z', 'normiraj' or 'quit'.\n";
        return;
    }
    std::cout << "(" << p.x << ", " << p.y << ", " << p.z
              << "): " << nameOf(lab05::locateByPlanes(p, model.body, model.tolerance())) << '\n';
}

}  // namespace

int main(int argc, char** argv) {
    lab05::Model model;
    try {
        model.body = lab05::readPlainObj(irg::readFileArgument(argc, argv, "models/cube.obj"));
    } catch (const irg::InputError& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }

    std::cerr << "Type a point 'x y z', 'normiraj' or 'quit'.\n";
    for (std::string line; std::getline(std::cin, line);) {
        std::string command;
        std::istringstream(line) >> command;
        if (command == "quit") {
            break;
        }
        if (command == "normiraj") {
            std::cout << model.normalizedObj();
        } else if (!command.empty()) {
            testPoint(model, line);
        }
    }
}
