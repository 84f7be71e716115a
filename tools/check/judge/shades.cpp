#include "shades.hpp"

#include "pixels.hpp"

namespace check {
namespace {

using irg::Color;
using irg::Image;
using irg::Pixel;

/// Enough for lighting a face at a vertex or at its centre, and for either way to interpolate.
constexpr int allowedLevels = 20;

int brightness(Color color) {
    return color.r + color.g + color.b;
}

bool fitsAround(Color color, const Image& other, Pixel pixel, int reach) {
    const auto fitsIn = [&](std::uint8_t Color::*channel) {
        const auto any = [&](int sign) {
            return anyNear(pixel, reach, other.size(), [&](Pixel near) {
                return sign * (color.*channel - other[near].*channel) <= allowedLevels;
            });
        };
        return any(1) && any(-1);
    };
    return fitsIn(&Color::r) && fitsIn(&Color::g) && fitsIn(&Color::b);
}

Mismatch mismatchOf(const Image& expected, const Image& actual, const Tolerance& tolerance) {
    Mismatch mismatch;
    forEachPixel(expected.size(), [&](Pixel at) {
        if (distance(expected[at], actual[at]) > allowedLevels &&
            !(fitsAround(actual[at], expected, at, tolerance.reach) &&
              fitsAround(expected[at], actual, at, tolerance.reach)) &&
            !isIgnored(at, expected.size(), tolerance.ignored)) {
            const bool isDarker = brightness(actual[at]) < brightness(expected[at]);
            (isDarker ? mismatch.lacking : mismatch.surplus).push_back(at);
        }
    });
    return mismatch;
}

Finding describe(const Mismatch& mismatch, const Image& actual) {
    const auto isSpeck = [&](Pixel at) {
        return anyNear(at, 1, actual.size(), [&](Pixel near) {
            return brightness(actual[near]) > brightness(actual[at]) + 3 * allowedLevels;
        });
    };
    const auto specks = static_cast<double>(std::ranges::count_if(mismatch.lacking, isSpeck));
    if (specks > 0.6 * mismatch.count()) {
        return failure(Symptom::Speckled, "Lit surfaces are speckled with dark pixels.");
    }
    const double darker = static_cast<double>(mismatch.lacking.size()) / mismatch.count();
    if (darker > 0.9) {
        return failure(Symptom::TooDark, "Parts of the picture are too dark.");
    }
    return darker < 0.1 ? failure(Symptom::TooBright, "Parts of the picture are too bright.")
                        : failure(Symptom::Misplaced, "The picture has other shapes or shades.");
}

Finding compare(const Image& expected, const Image& actual, const Tolerance& tolerance) {
    const auto pixels = expected.pixels();
    const auto covered = std::ssize(pixels) - std::ranges::count(pixels, backgroundOf(expected));
    const double allowed = 16 + tolerance.stray * static_cast<double>(covered);
    const Mismatch mismatch = mismatchOf(expected, actual, tolerance);
    if (mismatch.count() <= allowed && (mismatch.count() == 0 || !isBlank(actual))) {
        return measured({}, mismatch);
    }
    Finding found = measured(describe(mismatch, actual), mismatch);
    found.error /= allowed;  // or the smaller of two framings would always seem the nearer
    return found;
}

Image litParts(Image image) {
    for (Color& color : image.pixels()) {
        color = distance(color, irg::colors::black) > 4 ? irg::colors::white : irg::colors::black;
    }
    return image;
}

}  // namespace

Finding compareShades(const Evidence& evidence) {
    return compare(evidence.expected.picture, evidence.actual.picture, evidence.tolerance);
}

Finding compareBody(const Evidence& evidence) {
    Image expected = evidence.expected.picture;
    std::ranges::replace(expected.pixels(), backgroundOf(expected),
                         backgroundOf(evidence.actual.picture));
    return compare(expected, evidence.actual.picture, evidence.tolerance);
}

Finding compareLight(const Evidence& evidence) {
    return compare(litParts(evidence.expected.picture), litParts(evidence.actual.picture),
                   evidence.tolerance);
}

}  // namespace check
