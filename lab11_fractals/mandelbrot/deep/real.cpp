#include "real.hpp"

#include <cstddef>

#include "text/numbers.hpp"

namespace lab11::mandelbrot {
namespace {

/// 1e-308, which leaves 50 digits to spare below a pixel of the deepest view.
constexpr mpfr_prec_t bits = 1024;

}  // namespace

Real::Real(double value) {
    mpfr_init2(value_, bits);
    mpfr_set_d(value_, value, MPFR_RNDN);
}

Real::Real(const Real& other) : Real() {
    *this = other;
}

Real& Real::operator=(const Real& other) {
    mpfr_set(value_, other.value_, MPFR_RNDN);
    return *this;
}

Real::~Real() {
    mpfr_clear(value_);
}

std::optional<Real> Real::parse(std::string_view word) {
    Real number;
    const bool isRead =
        mpfr_set_str(number.value_, irg::plainSpelling(word).c_str(), 10, MPFR_RNDN) == 0;
    return isRead && mpfr_number_p(number.value_) != 0 ? std::optional(number) : std::nullopt;
}

double Real::toDouble() const {
    return mpfr_get_d(value_, MPFR_RNDN);
}

std::string Real::withDecimals(int decimals) const {
    const int length = mpfr_snprintf(nullptr, 0, "%#.*Rf", decimals, value_);
    std::string text(static_cast<std::size_t>(length), '\0');
    mpfr_snprintf(text.data(), text.size() + 1, "%#.*Rf", decimals, value_);
    return text;
}

Real Real::operator+(const Real& other) const {
    return with(mpfr_add, other);
}

Real Real::operator-(const Real& other) const {
    return with(mpfr_sub, other);
}

Real Real::operator*(const Real& other) const {
    return with(mpfr_mul, other);
}

Real Real::operator/(const Real& other) const {
    return with(mpfr_div, other);
}

bool Real::operator==(const Real& other) const {
    return mpfr_equal_p(value_, other.value_) != 0;
}

Real Real::with(Operation operation, const Real& other) const {
    Real result;
    operation(result.value_, value_, other.value_, MPFR_RNDN);
    return result;
}

}  // namespace lab11::mandelbrot
