#include "likeness.hpp"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "pixels.hpp"
#include "swatch.hpp"

namespace check {
namespace {

using irg::Color;
using irg::Image;
using irg::Pixel;

/// For each hue of our ink, the hue that lies along most of it in their picture, if one does.
std::map<std::string_view, Color> huesAlong(const Image& ours, const Image& theirs) {
    const Ink ourInk(ours);
    const Ink theirInk(theirs);
    std::map<std::string_view, std::vector<Pixel>> pixels;
    forEachPixel(ours.size(), [&](Pixel at) {
        if (ourInk.at(at)) {
            pixels[hueName(ours[at])].push_back(at);
        }
    });
    std::map<std::string_view, Color> hues;
    for (const auto& entry : pixels) {
        const std::vector<Pixel>& along = entry.second;
        const auto shareOf = [&](Color hue) {
            const auto isInHue = [&](Pixel at) {
                return theirInk.at(at) && theirInk.hueAt(at) == hue;
            };
            return static_cast<double>(std::ranges::count_if(
                       along,
                       [&](Pixel at) { return anyNear(at, usualReach, ours.size(), isInHue); })) /
                   static_cast<double>(along.size());
        };
        const auto covers = [&](Color hue) { return shareOf(hue) > 0.6; };
        if (shareOf(ourInk.hueAt(along[0])) > 0.4) {
            hues[entry.first] = ourInk.hueAt(along[0]);
        } else if (const auto* hue = std::ranges::find_if(allHues, covers); hue != allHues.end()) {
            hues[entry.first] = *hue;
        }
    }
    return hues;
}

/// For colours that tell states apart: one that stays when ours changes is no other palette.
void learnIfDistinct(std::map<std::string_view, Color>& hues, Color ours, Color theirs) {
    if (std::ranges::none_of(hues, [&](const auto& pair) { return pair.second == theirs; })) {
        hues.emplace(hueName(ours), theirs);
    }
}

/// How far a figure reaches in each of 32 directions, of which the first is to the right.
using Outline = std::array<double, 32>;

Outline outlineOf(const std::vector<glm::dvec2>& points) {
    Outline outline;
    outline.fill(-1e9);
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const double angle = std::numbers::pi * static_cast<double>(i) / 16;
        const glm::dvec2 direction(std::cos(angle), std::sin(angle));
        for (const glm::dvec2 point : points) {
            outline[i] = std::max(outline[i], glm::dot(point, direction));
        }
    }
    return outline;
}

glm::dvec2 spanOf(const Outline& outline) {
    return {outline[0] + outline[16], outline[8] + outline[24]};
}

/// In pixels from the middle, with y upward.
Outline outlineOf(const irg::ObjectModel& body, const View& view, irg::Size size) {
    const double angle = glm::radians(view.angle);
    const double radius = std::sqrt(10.0);
    const glm::dmat4 look =
        glm::lookAt(glm::dvec3(radius * std::cos(angle), 4, radius * std::sin(angle)),
                    glm::dvec3(0), glm::dvec3(0, 1, 0));
    std::vector<glm::dvec2> points;
    for (const irg::Vertex3D& vertex : body.vertexes) {
        const glm::dvec4 seen = look * glm::dvec4(vertex.position, 1);
        points.push_back(glm::dvec2(seen) / -seen.z * view.scale *
                         glm::dvec2(size.width, size.height));
    }
    return outlineOf(points);
}

Outline outlineOf(const Image& picture) {
    const Ink ink(picture);
    const irg::Size size = picture.size();
    std::vector<glm::dvec2> points;
    forEachPixel(size, [&](Pixel at) {
        if (ink.at(at) && !isIgnored(at, size, {})) {
            points.emplace_back(at.x + 0.5 - size.width / 2.0, size.height / 2.0 - at.y - 0.5);
        }
    });
    return outlineOf(points);
}

/// The mean distance in pixels. It is capped, so that a few directions may be far off.
double misfit(const Outline& first, const Outline& second) {
    double sum = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        sum += std::min(std::abs(first[i] - second[i]), 8.0);
    }
    return sum / static_cast<double>(first.size());
}

}  // namespace

Image Palette::recoloured(const Image& ours, const Image& theirs,
                          const std::vector<const Comparison*>& comparisons) {
    const auto heeds = [&](std::string_view name) {
        return std::ranges::count(comparisons, name, &Comparison::name) > 0;
    };
    const auto theirsFor = [](const Hues& hues, Color color) {
        const auto found = hues.find(hueName(color));
        return found == hues.end() ? color : found->second;
    };
    if (const Swatch swatch = findSwatch(theirs); heeds("swatch") && swatch.side > 0) {
        learnIfDistinct(inks_, findSwatch(ours).color, swatch.color);
    }
    for (const auto& [name, hue] : huesAlong(ours, theirs)) {
        if (heeds("colours") || heeds("lines") || (heeds("red") && name == "red")) {
            inks_.emplace(name, hue);
        }
    }
    const Color ourBackground = backgroundOf(ours);
    Color background = backgroundOf(theirs);
    if (heeds("background")) {
        learnIfDistinct(backgrounds_, ourBackground, hueOf(background));
        background = theirsFor(backgrounds_, ourBackground);
    }
    // Their ink may be another shade of their background's hue, as grey is on white.
    const auto visible = [&](Color ink) {
        const auto dimmed = [](std::uint8_t level) -> std::uint8_t {
            return level > 127 ? 190 : 65;
        };
        return distance(ink, background) > 24 ? ink
                                              : Color{dimmed(ink.r), dimmed(ink.g), dimmed(ink.b)};
    };
    Image picture = ours;
    for (Color& color : picture.pixels()) {
        color = color == ourBackground ? background : visible(theirsFor(inks_, color));
    }
    return picture;
}

std::vector<Note> Palette::notes() const {
    std::vector<Note> notes;
    for (const Hues* hues : {&backgrounds_, &inks_}) {
        const char* const what = hues == &inks_ ? "What" : "The background that";
        for (const auto& [ours, theirs] : *hues) {
            if (const std::string topic = fmt::format("{} should be {}", what, ours);
                hueName(theirs) != ours) {
                notes.push_back({topic, fmt::format("{} is {}.", topic, hueName(theirs))});
            }
        }
    }
    return notes;
}

std::optional<Tinting> Tinting::between(const Image& ours, const Image& theirs) {
    // Their colour is fitted to our red by least squares, well within both bodies.
    const Color background = backgroundOf(ours);
    const Ink theirInk(theirs);
    Color brightest;
    double count = 0;
    double sumX = 0;
    double sumXX = 0;
    glm::dvec3 sumY(0);
    glm::dvec3 sumXY(0);
    forEachPixel(ours.size(), [&](Pixel at) {
        const auto isBare = [&](Pixel other) { return ours[other] == background; };
        if (theirInk.at(at) && !anyNear(at, usualReach, ours.size(), isBare)) {
            const double x = ours[at].r / 255.0;
            const glm::dvec3 y = glm::dvec3(theirs[at].r, theirs[at].g, theirs[at].b) / 255.0;
            brightest = ours[at].r > brightest.r ? ours[at] : brightest;
            ++count;
            sumX += x;
            sumXX += x * x;
            sumY += y;
            sumXY += x * y;
        }
    });
    const double spread = count * sumXX - sumX * sumX;
    const glm::dvec3 slope = spread > 1 ? (count * sumXY - sumX * sumY) / spread : glm::dvec3(0);
    if (std::max({slope.r, slope.g, slope.b}) < 0.3) {
        return std::nullopt;
    }
    return Tinting{(sumY - slope * sumX) / count, slope, brightest};
}

Color Tinting::of(Color ours) const {
    const glm::dvec3 theirs = base + slope * (ours.r / 255.0);
    return irg::fromIntensities(theirs.r, theirs.g, theirs.b);
}

Image Tinting::of(Image ours) const {
    const Color background = backgroundOf(ours);
    for (Color& color : ours.pixels()) {
        color = color == background ? color : of(color);
    }
    return ours;
}

Note Tinting::note() const {
    const Color seen = of(brightest);
    return {"tint",
            fmt::format(
                "The body's brightest colour is about ({}, {}, {}), and should be ({}, {}, {}).",
                seen.r, seen.g, seen.b, brightest.r, brightest.g, brightest.b)};
}

View viewOf(const irg::ObjectModel& body, const Image& picture, double likely) {
    const Outline theirs = outlineOf(picture);
    View best{likely};
    double least = 8;
    for (const bool isScaled : {false, true}) {
        for (int step = -720; step < 720; ++step) {
            View view{likely + step / 4.0};
            if (isScaled) {
                view.scale = glm::clamp(
                    spanOf(theirs) / spanOf(outlineOf(body, view, picture.size())), 0.25, 3.0);
            }
            // Of two views that fit about as well, the plainer and the likelier one wins.
            const double cost = misfit(outlineOf(body, view, picture.size()), theirs) +
                                (isScaled ? 0.6 : 0) + std::abs(step) / 2000.0;
            if (cost < least) {
                least = cost;
                best = view;
            }
        }
    }
    return best;
}

Image centred(const Image& picture, irg::Size size) {
    Image framed(size, backgroundOf(picture));
    const irg::Size given = picture.size();
    forEachPixel(size, [&](Pixel at) {
        const Pixel from{at.x + (given.width - size.width) / 2,
                         at.y + (given.height - size.height) / 2};
        if (given.contains(from)) {
            framed[at] = picture[from];
        }
    });
    return framed;
}

}  // namespace check
