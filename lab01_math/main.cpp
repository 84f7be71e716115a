// Lab 1: the three programs of section 1.3 of the manual. The argument 1, 2 or 3 chooses one, and
// with no argument all three run. The library itself is in common/course/linalg.

#include <iostream>
#include <stdexcept>
#include <string>

#include "text/numbers.hpp"

#include "barycentric.hpp"
#include "demo.hpp"
#include "linear_system.hpp"

namespace {

irg::Vector ask(const std::string& what, int dimension) {
    std::cout << what << ": ";
    std::vector<double> numbers(dimension);
    for (double& number : numbers) {
        std::string word;
        std::cin >> word;
        if (word.ends_with(',')) {  // the manual writes 1, 1, 1, 6
            word.pop_back();
        }
        number = irg::readNumber(word, {what}, "a value");
    }
    return irg::Vector(numbers);
}

void solveSystem() {
    const irg::Vector e1 = ask("first equation (a b c r)", 4);
    const irg::Vector e2 = ask("second equation (a b c r)", 4);
    const irg::Vector e3 = ask("third equation (a b c r)", 4);
    const irg::Matrix a{{e1.get(0), e1.get(1), e1.get(2)},
                        {e2.get(0), e2.get(1), e2.get(2)},
                        {e3.get(0), e3.get(1), e3.get(2)}};
    const irg::Vector solution = lab01::solve(a, irg::Vector(e1.get(3), e2.get(3), e3.get(3)));
    std::cout << "(x, y, z) = " << solution << '\n';
}

void findBarycentric() {
    const lab01::Triangle triangle{ask("A (x y z)", 3), ask("B (x y z)", 3), ask("C (x y z)", 3)};
    const irg::Vector t = ask("T (x y z)", 3);
    if (lab01::isFlat(triangle)) {
        throw std::runtime_error("A, B and C lie on one line");
    }
    std::cout << "(t1, t2, t3) = " << lab01::barycentricByAreas(triangle, t) << '\n';
}

}  // namespace

int main(int argc, char** argv) {
    try {
        for (const char task : std::string(argc > 1 ? argv[1] : "123")) {
            if (task == '1') {
                lab01::printDemo(std::cout);
            } else if (task == '2') {
                solveSystem();
            } else if (task == '3') {
                findBarycentric();
            } else {
                throw std::runtime_error("expected the argument 1, 2 or 3, or none");
            }
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
