// Lab 1: the vector and matrix library at work. The library itself is in common/course/linalg.

#include <fmt/format.h>

#include <array>
#include <iostream>

#include "../barycentric.hpp"
#include "../demo.hpp"
#include "../linear_system.hpp"
#include "../reader/number_input.hpp"
#include "../reflection.hpp"
#include "cli/guarded_main.hpp"
#include "linalg/linalg.hpp"

namespace {

using namespace irg;

void printSolution(const lab01::Numbers& numbers) {
    std::vector<std::vector<double>> coefficients;
    std::vector<double> rightSide;
    for (const Vector& equation : numbers.vectors) {
        coefficients.push_back(equation.copyPart(3).toArray());
        rightSide.push_back(equation.get(3));
    }
    const Matrix a(coefficients);
    try {
        const Vector solution = lab01::solve(a, Vector(rightSide));
        std::cout << "[x, y, z] = " << solution.toRowMatrix(true) << '\n';
    } catch (const SingularMatrixException&) {
        throw InputError(numbers.where,
                         "the system's matrix is singular, so it has no unique solution");
    }
}

void printBarycentric(const lab01::Numbers& numbers) {
    const lab01::Triangle triangle{numbers.vectors[0], numbers.vectors[1], numbers.vectors[2]};
    const Vector& t = numbers.vectors[3];
    if (lab01::isFlat(triangle)) {
        throw InputError(numbers.where,
                         "the triangle is flat (degenerate): A, B and C lie on one line");
    }
    std::cout << "(t1, t2, t3) = " << lab01::barycentricByAreas(triangle, t) << '\n';
    if (const double distance = lab01::distanceFromPlane(triangle, t); distance > 0) {
        throw InputError(numbers.where,
                         fmt::format("T is {:.3g} off the triangle's plane, so the coordinates are "
                                     "those of its projection onto the plane",
                                     distance));
    }
}

void printReflection(const lab01::Numbers& numbers) {
    if (numbers.vectors[1].norm() == 0) {
        throw InputError(numbers.where, "the vector to mirror about is zero; expected a direction");
    }
    std::cout << "r = " << lab01::reflect(numbers.vectors[0], numbers.vectors[1]) << '\n';
}

Subcommand withNumbers(const std::string& name, lab01::Request request,
                       void (*print)(const lab01::Numbers&)) {
    request.usage.name = "lab01_math " + name;
    return {name, request.usage.summary, [request, print](const Arguments& arguments) {
                if (const auto numbers = lab01::readNumbers(request, arguments)) {
                    print(*numbers);
                }
                return exitDone;
            }};
}

int runDemo(const Arguments& arguments) {
    if (readCommandLine({"lab01_math", "Lab 1: the vector and matrix library at work.",
                         "solve 1 1 1 6 -1 -2 1 -2 2 1 3 13"},
                        arguments)) {
        lab01::printDemo(std::cout);
    }
    return exitDone;
}

}  // namespace

int main(int argc, char** argv) {
    const std::array subcommands{
        Subcommand{"demo", "Prints section 1.3's first task and the worked examples.", runDemo},
        withNumbers(
            "solve",
            {.usage = {.summary = "Solves three equations ax + by + cz = r.",
                       .example = "1 1 1 6 -1 -2 1 -2 2 1 3 13"},
             .prompts = {"equation 1 (a b c r)", "equation 2 (a b c r)", "equation 3 (a b c r)"},
             .dimensions = {4}},
            printSolution),
        withNumbers(
            "barycentric",
            {.usage = {.summary = "Finds the barycentric coordinates of T in the triangle ABC.",
                       .example = "1 0 0  5 0 0  3 8 0  3 4 0"},
             .prompts = {"A (x y z)", "B (x y z)", "C (x y z)", "T (x y z)"},
             .dimensions = {3}},
            printBarycentric),
        withNumbers("reflect",
                    {.usage = {.summary = "Mirrors one vector about another, in 2D or 3D.",
                               .example = "1 1  0 1"},
                     .prompts = {"the vector", "the vector to mirror it about"},
                     .dimensions = {2, 3}},
                    printReflection),
    };
    return guardedMain("lab01_math", [&] {
        return runSubcommand("lab01_math", subcommands, argumentsOf(argc, argv));
    });
}
