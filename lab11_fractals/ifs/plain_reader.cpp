#include "plain_reader.hpp"

#include <cmath>
#include <sstream>
#include <stdexcept>
#include <string>

namespace lab11::ifs {

System readPlainSystem(std::istream& file) {
    System system;
    Placement& eta = system.placement;
    int linesRead = 0;  // of those that hold numbers
    double sum = 0;
    std::string text;
    for (int number = 1; std::getline(file, text); ++number) {
        std::istringstream line(text.substr(0, text.find('#')));
        if ((line >> std::ws).eof()) {
            continue;
        }
        ++linesRead;
        std::string expected;
        if (linesRead == 1) {
            expected = "pointsNumber, a whole number from 1 on";
            line >> system.pointsNumber;
        } else if (linesRead == 2) {
            expected = "limit, a whole number from 0 on";
            line >> system.limit;
        } else if (linesRead == 3) {
            expected = "the two numbers eta1 and eta2";
            line >> eta.eta1 >> eta.eta2;
        } else if (linesRead == 4) {
            expected = "the two numbers eta3 and eta4";
            line >> eta.eta3 >> eta.eta4;
        } else {
            expected = "the seven numbers a b c d e f p";
            Function w;
            line >> w.a >> w.b >> w.c >> w.d >> w.e >> w.f >> w.probability;
            system.functions.push_back(w);
            sum += w.probability;
        }
        if (!line || !(line >> std::ws).eof() || system.pointsNumber < 1 || system.limit < 0) {
            throw std::runtime_error("line " + std::to_string(number) + ": expected " + expected);
        }
    }
    if (std::abs(sum - 1) > 0.02) {
        throw std::runtime_error("expected a table of functions whose probabilities sum to 1");
    }
    return system;
}

}  // namespace lab11::ifs
