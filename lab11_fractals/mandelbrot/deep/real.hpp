// A real number of about 300 decimal digits: MPFR's, as a value with operators.
#pragma once

#include <mpfr.h>

#include <optional>
#include <string>
#include <string_view>

#include "../complex.hpp"

namespace lab11::mandelbrot {

class Real {
public:
    Real(double value = 0);
    Real(const Real& other);
    Real& operator=(const Real& other);
    ~Real();

    /// Reads what irg::parseNumber does, with any count of digits.
    static std::optional<Real> parse(std::string_view word);

    [[nodiscard]] double toDouble() const;

    /// Rounded to this many decimals, with no zeros at the end.
    [[nodiscard]] std::string toString(int decimals) const;

    Real operator+(const Real& other) const { return with(mpfr_add, other); }
    Real operator-(const Real& other) const { return with(mpfr_sub, other); }
    Real operator*(const Real& other) const { return with(mpfr_mul, other); }
    Real operator/(const Real& other) const { return with(mpfr_div, other); }

    bool operator==(const Real& other) const;

private:
    using Operation = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    [[nodiscard]] Real with(Operation operation, const Real& other) const;

    mpfr_t value_;
};

using PreciseComplex = BasicComplex<Real>;

inline Complex rounded(const PreciseComplex& z) {
    return {z.re.toDouble(), z.im.toDouble()};
}

}  // namespace lab11::mandelbrot
