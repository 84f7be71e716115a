// The class that section 11.2.1 suggests: a complex number and its arithmetic.
#pragma once

#include <cmath>

namespace lab11::mandelbrot {

template <class Number>
struct BasicComplex {
    Number re{};
    Number im{};

    BasicComplex operator+(const BasicComplex& other) const {
        return {re + other.re, im + other.im};
    }
    BasicComplex operator-(const BasicComplex& other) const {
        return {re - other.re, im - other.im};
    }
    BasicComplex operator*(const BasicComplex& other) const {
        return {re * other.re - im * other.im, re * other.im + im * other.re};
    }

    [[nodiscard]] BasicComplex squared() const { return {re * re - im * im, (re + re) * im}; }
    [[nodiscard]] BasicComplex cubed() const { return squared() * *this; }

    [[nodiscard]] Number modulusSquared() const { return re * re + im * im; }
    [[nodiscard]] Number modulus() const { return std::sqrt(modulusSquared()); }

    bool operator==(const BasicComplex&) const = default;
};

using Complex = BasicComplex<double>;

}  // namespace lab11::mandelbrot
