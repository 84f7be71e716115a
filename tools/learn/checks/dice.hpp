// Inputs that look random, and are the same at every run and with every standard library.
#pragma once

#include <glm/glm.hpp>

#include <random>

#include "image/pixel.hpp"

namespace learn {

class Dice {
public:
    explicit Dice(unsigned seed = std::mt19937::default_seed) : engine_(seed) {}

    /// Both ends included.
    int whole(int least, int most) {
        return least + static_cast<int>(engine_() % static_cast<unsigned>(most - least + 1));
    }

    /// One of a thousand steps, so that it is short to print.
    double number(double least, double most) {
        return least + (most - least) * whole(0, 1000) / 1000;
    }

    glm::dvec3 triple(double least, double most) {
        return {number(least, most), number(least, most), number(least, most)};
    }

    glm::dvec3 direction() { return glm::normalize(triple(-1, 1)); }

    irg::Pixel pixelIn(irg::Size size) {
        return {whole(0, size.width - 1), whole(0, size.height - 1)};
    }

private:
    std::mt19937 engine_;
};

}  // namespace learn
